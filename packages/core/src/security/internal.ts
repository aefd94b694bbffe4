export {
  effectiveConstraints,
  type EffectiveConstraint,
  type PatternConstraints,
} from '../deployment/security-constraints';
export { ConstraintTable, effectiveConstraint } from './constraint-table';
