export {
  constraintOn,
  effectiveConstraints,
  type EffectiveConstraint,
  type PatternConstraints,
} from '../deployment/security-constraints';
export { ConstraintTable } from './constraint-table';
export { HandlerGuard } from './handler-guard';
