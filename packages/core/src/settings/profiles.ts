import { IllegalArgumentException } from '../errors/exceptions';
import { ClassAnnotation, decoratesClass, MemberAnnotation, type AnyClass } from '../registry/annotation';
import type { ClassOrMethodDecorator } from '../registry/decorators';

export const profiles = new ClassAnnotation<readonly unknown[]>();
export const methodProfiles = new MemberAnnotation<readonly unknown[]>();

/**
 * Deploys a component, or makes a `@Bean`, only if one of the expressions holds for the active profiles.
 * @example
 * ```ts
 * @Service() @Profile('!production')
 * class FakeMailer extends Mailer {}
 * ```
 */
export function Profile(...expressions: (string | readonly string[])[]): ClassOrMethodDecorator {
  return (...target: unknown[]) => {
    if (decoratesClass(target)) profiles.add(target[0] as AnyClass, expressions.flat());
    else methodProfiles.add(target, expressions.flat());
  };
}

/** @throws IllegalArgumentException if the expression is malformed */
export function matchesProfile(expression: string, active: readonly string[]): boolean {
  const tokens = String(expression).match(/[!&|()]|[^\s!&|()]+/g) ?? [];
  const malformed = (): never => {
    throw new IllegalArgumentException(
      `${JSON.stringify(expression)} is not a profile expression such as "dev" or "a & (b | !c)"`,
    );
  };
  const operand = (): boolean => {
    const token = tokens.shift() ?? malformed();
    if (token === '!') return !operand();
    if (token !== '(') return /[&|)]/.test(token) ? malformed() : active.includes(token);
    const value = chain();
    return tokens.shift() === ')' ? value : malformed();
  };
  // As in Spring, & and | cannot be mixed without parentheses.
  const chain = (): boolean => {
    const values = [operand()];
    const operator = tokens[0] === '&' ? '&' : '|';
    while (tokens[0] === operator && tokens.shift()) values.push(operand());
    return operator === '&' ? !values.includes(false) : values.includes(true);
  };
  const result = chain();
  return tokens.length === 0 ? result : malformed();
}
