export { injectorOf, type Injector } from './injector';
