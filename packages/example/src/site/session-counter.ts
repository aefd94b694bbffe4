import { Inject, WebListener, type HttpSessionListener } from 'servletry';
import { Traffic } from './traffic';

@WebListener()
export class SessionCounter implements HttpSessionListener {
  constructor(@Inject(Traffic) private readonly traffic: Traffic) {}

  sessionCreated(): void {
    this.traffic.openSessions++;
  }

  sessionDestroyed(): void {
    this.traffic.openSessions--;
  }
}
