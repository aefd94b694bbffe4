import type { Deployment } from '../deployment/deployment';
import type { Problems } from '../deployment/problems';
import { validateSecurity } from '../deployment/security-validation';
import { validate, validateReferences } from '../deployment/validate';
import { checkInjection } from '../injection/check';

/** @param complete No code will register further components. */
export function checkDeployment(deployment: Deployment, problems: Problems, complete: boolean): void {
  validate(deployment, problems);
  validateSecurity(deployment, problems);
  checkInjection(deployment, problems);
  // If the start fails anyway, a name that code might yet have registered is still worth listing.
  if (complete || problems.errors.length > 0) validateReferences(deployment, problems);
}
