import { DeploymentError, type Provider } from 'servletry';
import { hiddenMembers } from 'servletry/internal/beans';
import { RuntimeException, UntranslatedError } from '../runtime/exceptions';

/** Stands where Java could not be translated. `PORTING.md` lists each place. */
export function untranslated(place: string): Untranslated {
  throw new UntranslatedError(`${place} has not been translated from Java. See PORTING.md`);
}

/** A value of a class that was not translated. Nothing about it is checked. */
export type Untranslated = ReturnType<typeof JSON.parse>;

/** Stands for a bean that could not be translated. Any use of it throws. */
export function untranslatedBean(place: string): Untranslated {
  return new Proxy({}, { get: () => untranslated(place) });
}

/** Stops the start while a guard of the Java application has nothing in its place. */
export function requireGuards(missing: readonly string[]): Provider {
  const remedy = 'Put a guard in its place, as PORTING.md advises. Then take its line out of src/guards.ts.';
  const check = (): null => {
    if (missing.length === 0) return null;
    throw new DeploymentError(missing.map((guard) => ({ code: 'UNAPPLIED_GUARD', message: guard, remedy })));
  };
  return { provide: Symbol('the guards of the Java application'), useFactory: check };
}

/** An exception of a class that is known by its name only. */
export function namedError(name: string, ...details: unknown[]): Error {
  const message = details
    .filter((detail) => !(detail instanceof Error))
    .map((detail) => (typeof detail === 'function' ? detail.name : String(detail)));
  const { [name]: type } = { [name]: class extends RuntimeException {} };
  return new type!(
    message.join(' '),
    details.find((detail) => detail instanceof Error),
  );
}

/** Keeps a member that was not public out of JSON and away from forms, since `private` does not exist at run time. */
export function Hidden(target: object, key: string, descriptor?: PropertyDescriptor): void {
  hiddenMembers.add([target, key, descriptor], true);
}
