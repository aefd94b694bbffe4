import type { ServletSecurityOptions, TransportGuarantee } from '../api/servlet-security';
import type { Problems } from './problems';

export interface SecurityOptions {
  login?: LoginConfig;
}

export interface LoginConfig {
  method: 'BASIC' | 'FORM';
  realmName?: string;
  loginPage?: string;
  errorPage?: string;
}

export interface ConstraintInfo {
  urlPatterns: string[];
  /** Empty: all but `omittedMethods`. */
  methods: string[];
  omittedMethods: string[];
  /** `null`: everybody. Empty: nobody. */
  roles: string[] | null;
  transportGuarantee: TransportGuarantee;
  /** Where it was declared, for messages. */
  origin: string;
}

export interface SecuritySettings {
  login: LoginConfig | null;
  constraints: ConstraintInfo[];
  declaredRoles: string[];
  denyUncoveredMethods: boolean;
}

export function resolveSecurity(given: SecurityOptions = {}, _problems: Problems): SecuritySettings {
  return { login: given.login ?? null, constraints: [], declaredRoles: [], denyUncoveredMethods: false };
}

export function resolveServletSecurity(_owner: string, given: unknown, _problems: Problems): ServletSecurityOptions {
  return given as ServletSecurityOptions;
}
