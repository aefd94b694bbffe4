export { bootstrap, deploy, type Application } from './bootstrap';
