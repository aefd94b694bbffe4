export { sendFile } from './file-response';
