export type { Application } from './application';
export { bootstrap, deploy } from './bootstrap';
export { HealthServlet } from './health-servlet';
