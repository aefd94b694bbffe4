import type { Method } from '../types/class-model';
import { primitiveOf } from '../types/java-type';
import { operand } from '../types/template';
import type { Value } from './context';

const UNSIGNED: Readonly<Record<string, string>> = {
  byte: '$0 & 0xff',
  short: '$0 & 0xffff',
  long: 'BigInt.asUintN(64, BigInt($0))',
};

/** `%x` prints a negative number in the width of its type, which the value alone does not show. Changes `codes`. */
export function sizeHexArguments({ template, params }: Method, args: readonly Value[], codes: string[]): void {
  const at = params.length - 2;
  if (!template.includes('#format') || !args[at]?.code.startsWith("'")) return;
  [...args[at].code.matchAll(/%[-#+ ,(\d.]*([a-zA-Z%])/g)]
    .filter(([, conversion]) => !/[%n]/.test(conversion!))
    .forEach(([, conversion], index) => {
      const place = at + 1 + index;
      const mask = /[xXo]/.test(conversion!) && args[place] ? UNSIGNED[primitiveOf(args[place].type) ?? ''] : undefined;
      if (mask) codes[place] = mask.replace('$0', () => operand(codes[place]!));
    });
}
