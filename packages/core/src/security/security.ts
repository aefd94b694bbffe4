import type { Logger } from '../api/logger';
import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import type { Realm, TokenRealm } from '../api/servlet-security';
import type { Deployment } from '../deployment/deployment';
import { lazy } from '../support/memoize';
import type { ConstraintTable } from './constraint-table';
import type { Identity, Policy } from './identity';

const identity = lazy(() => require('./identity') as typeof import('./identity'));
const basic = lazy(() => require('./basic') as typeof import('./basic'));
const form = lazy(() => require('./form-login') as typeof import('./form-login'));
const bearer = lazy(() => require('./bearer') as typeof import('./bearer'));

/** An application's constraints and login, prepared once. */
export class Security {
  /** Whether requests must be admitted before they reach the filters. */
  readonly enabled: boolean;
  private readonly policy: Policy;

  constructor(deployment: Deployment, constraints: ConstraintTable, realm: Partial<Realm> | null, logger: Logger) {
    const settings = deployment.security;
    const { login } = settings;
    this.policy = {
      settings,
      realm,
      logger,
      constraints,
      basicChallenge: login?.method === 'BASIC' ? basic().basicChallenge(login.realmName) : null,
      form: login?.method === 'FORM' ? new (form().FormLogin)(deployment, login) : null,
      bearer: login?.method === 'BEARER' ? new (bearer().BearerLogin)(realm as TokenRealm, login.realmName) : null,
    };
    this.enabled = !this.policy.constraints.isEmpty || this.policy.form !== null || this.policy.bearer !== null;
  }

  forRequest(request: HttpServletRequest, response: HttpServletResponse): Identity {
    return new (identity().Identity)(this.policy, request, response);
  }
}
