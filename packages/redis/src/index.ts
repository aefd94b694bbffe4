export { Serializable, type Externalizable } from 'servletry';
export type { RedisClient } from './clients';
export type { RedisSessionStoreOptions } from './options';
export { RedisSessionStore } from './redis-session-store';
