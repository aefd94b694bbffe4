export * from './built-in';
export {
  Default,
  type ConstraintDecorator,
  type ConstraintDefinition,
  type ConstraintFactory,
  type ConstraintOptions,
  type ConstraintValidator,
  type ConstraintValidatorContext,
  type ConstraintViolationBuilder,
  type Group,
} from './constraint';
export { Constraint, Valid, Validated } from './decorators';
export * from './validate';
