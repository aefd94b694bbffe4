import { readFile } from 'node:fs/promises';
import {
  WebListener,
  type ServletContextEvent,
  type ServletContextListener,
  type ServletRequestAttributeEvent,
  type ServletRequestAttributeListener,
} from 'servletry';

// #region context
@WebListener()
export class PriceList implements ServletContextListener {
  private timer: NodeJS.Timeout | undefined;

  async contextInitialized(event: ServletContextEvent): Promise<void> {
    const context = event.getServletContext();
    const load = async () =>
      context.setAttribute('prices', JSON.parse(await readFile('prices.json', 'utf8')));
    await load();
    this.timer = setInterval(
      () => load().catch((error) => context.log('The prices are stale', error)),
      60_000,
    );
  }

  contextDestroyed(): void {
    clearInterval(this.timer);
  }
}
// #endregion

// #region attributes
@WebListener({ attributes: 'request' })
export class AttributeLog implements ServletRequestAttributeListener {
  attributeAdded(event: ServletRequestAttributeEvent): void {
    event.getServletContext().log(`${event.getName()} was added`);
  }
}
// #endregion
