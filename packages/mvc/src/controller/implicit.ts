import type { Class } from 'servletry';
import { isRegistered } from 'servletry/internal';
import { contextSpec, specOf, type BindingSpec } from '../binding/binding';
import { modelAttributeSpec } from '../binding/model-attribute';
import { MultipartFile } from '../binding/multipart-file';
import type { Signature } from '../binding/parameters';
import type { Services } from '../dispatch/services';

const MODEL_AS_MAP = contextSpec('Map', (call) => call.model.asMap(), 'model');

/** As in Spring, a parameter without a binding is the model if it is a `Map`, and a form if it is of the application's class. */
export function implicitBinding(index: number, { emitted }: Signature, { shapes }: Services): BindingSpec | undefined {
  const type = emitted[index];
  if (type === Map) return MODEL_AS_MAP;
  const isOwnClass = typeof type === 'function' && /^class\b/.test(Function.prototype.toString.call(type));
  if (!isOwnClass || specOf(type) || type === MultipartFile) return undefined;
  // A service is no form. Nothing says where it would come from.
  return isRegistered(type as Class) || !shapes.ifPossible(type) ? undefined : modelAttributeSpec({});
}
