import type { ServletContextEvent, ServletContextListener } from 'servletry';
import { GuestBook } from './guest-book';

export class GuestBookListener implements ServletContextListener {
  /** Set by an env-entry. */
  capacity = 10;

  contextInitialized(event: ServletContextEvent): void {
    event.getServletContext().setAttribute(GuestBook.ATTRIBUTE, new GuestBook(this.capacity));
  }
}
