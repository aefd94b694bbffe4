/** `CONFIDENTIAL` asks for HTTPS. */
export const TransportGuarantee = { NONE: 'NONE', CONFIDENTIAL: 'CONFIDENTIAL' } as const;
export type TransportGuarantee = keyof typeof TransportGuarantee;

/** Who may reach a servlet: the options of `@ServletSecurity` and `setServletSecurity`. */
export interface ServletSecurityOptions {
  rolesAllowed?: readonly string[];
  transportGuarantee?: TransportGuarantee;
}
