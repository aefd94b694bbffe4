import type { AbstractClass, Class } from '../api/types';
import { lineageOf } from '../registry/annotation';
import { describeValue } from '../support/describe';
import type { Problems } from '../support/problems';
import { parameterDependencies, type Dependency } from './tokens';

const REMEDY =
  'Name it with @Inject(token) on the parameter (this needs "experimentalDecorators"), inject a field with ' +
  '@Inject(token) instead, or give the parameter a default value.';

const OWN_CONSTRUCTOR = /[{};\n]\s*constructor\s*\(/;
/** What compilers write to hold the field initializers of a class that has no constructor. */
const FORWARDING_CONSTRUCTOR = /constructor\s*\((?:\.\.\.([\w$]+))?\)\s*\{[^}]*?super\(\.\.\.(?:arguments|\1)\)/;

/**
 * The arguments of a class's constructor; `null` leaves a parameter to its default value.
 * Which parameters are injected never depends on type metadata, so that no compiler changes what a program does.
 */
export function constructorDependencies(type: Class, problems: Problems): (Dependency | null)[] {
  const owner = constructorOwner(type);
  if (!owner) return [];
  const inherited = owner === type ? '' : ` (inherited from ${describeValue(owner)})`;
  const remedy = inherited ? `${REMEDY} Or give ${describeValue(type)} a constructor of its own.` : REMEDY;
  const subject = `the constructor of ${describeValue(type)}${inherited}`;
  return parameterDependencies(owner, undefined, { subject, remedy }, problems);
}

/** The class whose constructor gets the arguments. Only the source shows whether a class has a constructor. */
function constructorOwner(type: Class): AbstractClass<unknown> | null {
  for (const candidate of lineageOf(type)) {
    const source = Function.prototype.toString.call(candidate);
    // Node's own bases, such as EventEmitter, are plain functions whose parameters are optional.
    if (!source.startsWith('class')) return candidate === type && !source.includes('[native code]') ? type : null;
    if (candidate.length > 0) return candidate;
    if (OWN_CONSTRUCTOR.test(source) && !FORWARDING_CONSTRUCTOR.test(source)) return candidate;
  }
  return null;
}
