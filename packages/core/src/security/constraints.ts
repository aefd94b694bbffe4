import type { HttpConstraint, ServletSecurityOptions } from '../api/servlet-security';
import { labelOf, type Deployment, type ServletInfo } from '../deployment/deployment';
import { toList } from '../support/option-checks';
import type { ConstraintInfo, SecuritySettings } from './settings';

/** What a request needs, once all constraints on its pattern and method are combined. */
export interface EffectiveConstraint {
  /** `roles`: a user who has one of `roles`. `users`: anybody who is logged in. */
  readonly admits: 'everybody' | 'users' | 'roles' | 'nobody';
  readonly roles: readonly string[];
  /** Only over HTTPS. */
  readonly confidential: boolean;
}

/** The constraints of one URL pattern. `null` marks a method as uncovered. */
export interface PatternConstraints {
  readonly pattern: string;
  /** The methods that a constraint names, and HEAD along with GET. */
  readonly methods: ReadonlyMap<string, EffectiveConstraint | null>;
  readonly otherMethods: EffectiveConstraint | null;
}

const NOBODY: EffectiveConstraint = { admits: 'nobody', roles: [], confidential: false };
const EVERYBODY: EffectiveConstraint = { ...NOBODY, admits: 'everybody' };

/** The constraints of every source, combined by pattern as in section 13.8.1 of the specification. */
export function effectiveConstraints(deployment: Deployment): PatternConstraints[] {
  const constraints = allConstraints(deployment);
  const roles = applicationRoles(deployment);
  return [...new Set(constraints.flatMap(({ urlPatterns }) => urlPatterns))].map((pattern) => {
    const group = constraints.filter(({ urlPatterns }) => urlPatterns.includes(pattern));
    return byMethod(pattern, group, roles, deployment.security);
  });
}

/** What `@ServletSecurity` asks of the requests for one handler, whatever their path. `name` stands for the pattern. */
export function handlerConstraints(
  deployment: Deployment,
  name: string,
  options: ServletSecurityOptions,
): PatternConstraints {
  const group = decoratorConstraints(options, [name], name);
  // An empty @ServletSecurity on a method lifts the constraint of its class.
  if (group.length === 0) return { pattern: name, methods: new Map(), otherMethods: EVERYBODY };
  return byMethod(name, group, applicationRoles(deployment), deployment.security);
}

export function constraintOn(
  { methods, otherMethods }: PatternConstraints,
  method: string,
): EffectiveConstraint | null {
  const named = methods.get(method);
  return named === undefined ? otherMethods : named;
}

function byMethod(
  pattern: string,
  group: ConstraintInfo[],
  roles: string[],
  { denyUncoveredMethods }: SecuritySettings,
): PatternConstraints {
  const uncovered = denyUncoveredMethods ? NOBODY : null;
  const combined = (some: ConstraintInfo[]): EffectiveConstraint | null =>
    some.length === 0 ? uncovered : combine(some, roles);
  const named = new Set(group.flatMap(({ methods, omittedMethods }) => [...methods, ...omittedMethods]));
  if (named.has('GET')) named.add('HEAD');
  return {
    pattern,
    methods: new Map(
      [...named].map((method) => [method, combined(method === 'HEAD' ? onHead(group) : onMethod(group, method))]),
    ),
    otherMethods: combined(group.filter(({ methods }) => methods.length === 0)),
  };
}

/** The declared roles and those that constraints name: what `*` stands for. */
export function applicationRoles(deployment: Deployment): string[] {
  const named = allConstraints(deployment).flatMap(({ roles }) => roles ?? []);
  return [...new Set([...deployment.security.declaredRoles, ...named.filter((role) => !/^\*\*?$/.test(role))])];
}

/** Whether the options or web.xml constrain exactly this pattern, which sets `@ServletSecurity` aside (section 13.4.1). */
export function hasDeclaredConstraint({ security }: Deployment, pattern: string): boolean {
  return security.constraints.some(({ urlPatterns }) => urlPatterns.includes(pattern));
}

function allConstraints(deployment: Deployment): ConstraintInfo[] {
  const upperCase = (methods: string[]): string[] => methods.map((method) => method.toUpperCase());
  return [
    ...deployment.security.constraints,
    ...deployment.servlets.flatMap((servlet) => servletConstraints(deployment, servlet)),
  ].map((one) => ({ ...one, methods: upperCase(one.methods), omittedMethods: upperCase(one.omittedMethods) }));
}

function servletConstraints(deployment: Deployment, servlet: ServletInfo): ConstraintInfo[] {
  const patterns = servlet.urlPatterns.filter((pattern) => !hasDeclaredConstraint(deployment, pattern));
  return servlet.security ? decoratorConstraints(servlet.security, patterns, `the servlet ${labelOf(servlet)}`) : [];
}

function decoratorConstraints(
  options: ServletSecurityOptions,
  urlPatterns: string[],
  origin: string,
): ConstraintInfo[] {
  const info = (constraint: HttpConstraint, methods: string[], omittedMethods: string[]): ConstraintInfo => ({
    urlPatterns,
    methods,
    omittedMethods,
    roles: rolesOf(constraint),
    transportGuarantee: constraint.transportGuarantee ?? 'NONE',
    origin,
  });
  const forMethods = (options.httpMethodConstraints ?? []).map((one) => info(one, toList(one.method), []));
  const named = forMethods.flatMap(({ methods }) => methods);
  const rest = info(options, [], named);
  // Section 13.4.1.2: a constraint that asks for nothing leaves the other methods uncovered.
  return rest.roles === null && rest.transportGuarantee === 'NONE' ? forMethods : [...forMethods, rest];
}

function rolesOf({ rolesAllowed, emptyRoleSemantic }: HttpConstraint): string[] | null {
  const roles = toList(rolesAllowed);
  if (roles.length > 0) return roles;
  const denies = emptyRoleSemantic ? emptyRoleSemantic === 'DENY' : rolesAllowed !== undefined;
  return denies ? [] : null;
}

function onMethod(group: ConstraintInfo[], method: string): ConstraintInfo[] {
  return group.filter(({ methods, omittedMethods }) =>
    methods.length > 0 ? methods.includes(method) : !omittedMethods.includes(method),
  );
}

/** HEAD runs the code of GET, so a laxer constraint on "all other methods" must not open it. */
function onHead(group: ConstraintInfo[]): ConstraintInfo[] {
  const [onGet, own] = [onMethod(group, 'GET'), onMethod(group, 'HEAD')];
  if (!own.some(({ methods }) => methods.includes('HEAD'))) return onGet.length > 0 ? onGet : own;
  return [...own, ...onGet.filter(({ roles }) => roles !== null)];
}

function combine(group: ConstraintInfo[], declaredRoles: string[]): EffectiveConstraint {
  if (group.some(({ roles }) => roles?.length === 0)) return NOBODY;
  const confidential = group.every(({ transportGuarantee }) => transportGuarantee !== 'NONE');
  if (group.some(({ roles }) => roles === null)) return { admits: 'everybody', roles: [], confidential };
  const named = group.flatMap(({ roles }) => roles ?? []);
  if (named.includes('**') && !declaredRoles.includes('**')) return { admits: 'users', roles: [], confidential };
  const roles = new Set(named.flatMap((role) => (role === '*' ? declaredRoles : role)));
  return { admits: 'roles', roles: [...roles], confidential };
}
