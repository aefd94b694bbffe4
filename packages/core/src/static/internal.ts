export { sendFile } from './file-response';
export { evaluatePreconditions, type Validators } from './preconditions';
