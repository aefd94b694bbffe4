import { describeType, type JavaType } from '../../types/java-type';
import { isForeign } from './model';

/** Says which library a type is from, if the imports show it. */
export function describeForeign(type: JavaType): string {
  return isForeign(type) ? type.name.replace(/^!\.?/, '') : describeType(type);
}
