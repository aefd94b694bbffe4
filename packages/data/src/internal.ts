/** `servletry/data/internal`: for Servletry's own packages. It may change in any release. */
export { columnAs } from './jdbc/column-as';
