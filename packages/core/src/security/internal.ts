export {
  effectiveConstraints,
  type EffectiveConstraint,
  type PatternConstraints,
} from '../deployment/security-constraints';
export { effectiveConstraint } from './constraint-table';
