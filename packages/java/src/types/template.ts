const PLACEHOLDER = /'(?:\\.|[^'\\])*'|(, )?\$(\*|\d+)|#((?:[a-z]+\.)?\w+)/g;
/** A name or a literal: evaluating it twice, or later, changes nothing. */
const SIMPLE = /^(?:[\w$]+(?:\.[\w$]+)*|'(?:\\.|[^'\\])*')$/;

export const isSimple = (code: string): boolean => code.length < 200 && SIMPLE.test(code);

/** The code as an operand. The parentheses that this adds too many are harmless. */
export const operand = (code: string): string => (isSimple(code) && !/^\d/.test(code) ? code : `(${code})`);

/**
 * Fills in a `Method.template`. As in a call, each piece of code runs once, in order, and before the method.
 * @param args A missing one takes its comma with it. The last may be a list, for a variadic parameter.
 * @param isVariadic The last is such a list.
 */
export function fillTemplate(
  template: string,
  receiver: string,
  args: readonly string[],
  helper: (name: string) => string,
  isVariadic = args.at(-1)?.startsWith('...') ?? false,
): string {
  const pieces = [receiver, ...args];
  const fixed = isVariadic ? pieces.slice(0, -1) : pieces;
  const bound = [...fixed.keys()].filter(piecesToBind(template, fixed));
  const names = pieces.map((code, index) => (bound.includes(index) ? `_${index}` : code));
  const filled = template.replace(
    PLACEHOLDER,
    (whole, comma: string = '', name?: string, helperName?: string, at: number = 0) => {
      if (helperName !== undefined) return helper(helperName);
      if (name === undefined) return whole;
      const code = name === '*' ? names.slice(1).filter(Boolean).join(', ') : (names[Number(name)] ?? '');
      const isWholeArgument =
        (comma !== '' || /[([]/.test(template[at - 1] ?? '')) && /[,)\]]/.test(template[at + whole.length] ?? '');
      return code === '' ? '' : comma + (isWholeArgument ? code : operand(code));
    },
  );
  if (bound.length === 0) return filled;
  return `((${bound.map((index) => names[index]).join(', ')}) => (${filled}))(${bound.map((index) => pieces[index]).join(', ')})`;
}

/** Which pieces must be evaluated ahead, since the template would repeat, delay, reorder or shadow one. */
function piecesToBind(template: string, pieces: readonly string[]): (index: number) => boolean {
  const uses = [...template.matchAll(PLACEHOLDER)]
    .map(({ 2: name, index }) => ({ piece: Number(name), before: template.slice(0, index) }))
    .filter(({ piece }) => pieces[piece]);
  const ownNames = [...template.matchAll(/\(([\w, ]+)\) =>/g)].flatMap(([, list]) => list!.split(', '));
  const mentionsOwn = (code: string): boolean => ownNames.some((name) => new RegExp(`\\b${name}\\b`).test(code));
  if (uses.some(({ piece, before }) => before.includes('=>') && mentionsOwn(pieces[piece]!)))
    return (index) => pieces[index] !== '';
  // A lambda has no effect until it is called.
  const hasEffect = (index: number): boolean =>
    pieces[index] !== '' && !isSimple(pieces[index]!) && !/^(async )?\([^()]*\) => /.test(pieces[index]!);
  const risky = uses.filter(({ piece }) => hasEffect(piece));
  const isShaky = risky.some(
    ({ piece, before }, at) => /=>|\?|&&/.test(before) || piece <= (risky[at - 1]?.piece ?? -1),
  );
  return (index) => isShaky && hasEffect(index);
}
