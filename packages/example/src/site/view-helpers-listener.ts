import { WebListener, type ServletContextEvent, type ServletContextListener } from 'servletry';

const EUROS = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

/** Context attributes are in every view's scope, so this gives them all `it.euros(cents)`. */
@WebListener()
export class ViewHelpersListener implements ServletContextListener {
  contextInitialized(event: ServletContextEvent): void {
    event.getServletContext().setAttribute('euros', (cents: number) => EUROS.format(cents / 100));
  }
}
