export type { LoginConfig, SecurityConstraint, SecurityOptions } from './settings';
export { hashPassword, type ScryptOptions } from './password-hash';
export { ScryptRealm, type ScryptUser, type ScryptUserLookup } from './scrypt-realm';
