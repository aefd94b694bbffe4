import type { Deployment } from '../deployment/deployment';
import { registeredExtensions } from '../deployment/extension';
import { checkServletDecorators } from '../deployment/placement';
import { validateSecurity } from '../deployment/security-validation';
import { warnOfSlips } from '../deployment/slips';
import { checkUnmadeListeners, validate, validateReferences } from '../deployment/validate';
import { checkInjection } from '../injection/check';
import type { Problems } from '../support/problems';

/** @param complete No code will register further components. */
export function checkDeployment(deployment: Deployment, problems: Problems, complete: boolean): void {
  validate(deployment, problems);
  validateSecurity(deployment, problems);
  checkInjection(deployment, problems);
  // If the start fails anyway, what code might yet have mended is still worth listing.
  if (!complete && problems.errors.length === 0) return;
  validateReferences(deployment, problems);
  checkServletDecorators(deployment, problems);
  warnOfSlips(deployment, problems);
  if (problems.errors.length === 0) return;
  if (!complete) checkUnmadeListeners(deployment, problems);
  for (const extension of registeredExtensions()) extension.diagnose?.(deployment, problems);
}
