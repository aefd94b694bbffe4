export { FORMAT_VERSION, fromFields, toFields } from './format/record';
