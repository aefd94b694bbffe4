export type * from '../api/session-store';
export type { SessionCookieOptions, SessionOptions } from './settings';
export { Serializable, type Externalizable } from './format/serializable';
