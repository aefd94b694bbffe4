export { isHidden as isHiddenFile } from './default-servlet';
export { sendFile } from './file-response';
export { evaluatePreconditions, type Validators } from './preconditions';
export { WebRoot } from './web-root';
