export { Serializable, type Externalizable } from 'servletry';
export type { RedisClient, RedisSessionStoreOptions } from './options';
export { RedisSessionStore } from './redis-session-store';
