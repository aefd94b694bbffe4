/** `servletry/java/internal/port`: the porter, for the command `servletry port`. It may change in any release. */
export type { Finding } from './port/findings';
export { PRETTIER_OPTIONS } from './port/format';
export { portProject, type Ported } from './port/port-project';
export { PortError } from './port/project/layout';
export { writeReport } from './port/report';
