export * from './built-in';
export {
  Default,
  type ConstraintDecorator,
  type ConstraintFactory,
  type ConstraintOptions,
  type ConstraintValidator,
  type ConstraintValidatorContext,
  type ConstraintViolationBuilder,
} from './constraint';
export { Constraint, Valid, Validated } from './decorators';
export * from './validate';
