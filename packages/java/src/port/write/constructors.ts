import type { JavaNode } from '../../syntax/node';
import { call } from '../../translate/calls';
import { selfType } from '../../translate/names';
import { arrayOf, isPrimitive, VOID, type JavaType } from '../../types/java-type';
import { constructorDecorators } from '../decorators/injection';
import { isAppMethod, type AppClass, type AppMethod } from '../program/model';
import { valueKind } from '../program/naming';
import { classTest } from './expressions';
import type { PortTranslator } from './translator';

interface Overload {
  readonly method: AppMethod;
  readonly names: readonly string[];
  readonly types: readonly string[];
  /** That of `this(…)`. */
  readonly delegate: AppMethod | undefined;
  /** The arguments of `this(…)` or `super(…)`. */
  readonly passedOn: string;
  readonly body: string;
  readonly notes: string;
}

const parametersOf = (
  { names, types }: Overload,
  decorate: (index: number, parameter: string) => string = (_, parameter) => parameter,
): string[] => names.map((name, index) => decorate(index, `${name}: ${types[index]}`));

/** @param setUp The field initializers that must wait, which come before each body. */
export function writeConstructors(t: PortTranslator, type: AppClass, setUp: string): string {
  const waits = t.survey.waiting.has(type);
  const overloads = [...type.methods.values()]
    .filter(({ name }) => name === 'new')
    .map((method) => read(t, method, waits));
  const finish = (body: string): string =>
    waits && (setUp + body).trim() !== ''
      ? `${t.target.helper('constructing')}(this, async () => {\n${setUp}${body}\n});`
      : body;
  const [only] = overloads;
  if (!only) return setUp === '' ? '' : `constructor() {\n${type.superclass ? 'super();\n' : ''}${finish('')}\n}`;
  if (overloads.length > 1) return dispatching(t, type, overloads, finish);
  const parameters = parametersOf(only, constructorDecorators(t, only.method));
  return `constructor(${parameters.join(', ')}) {\n${only.notes}${type.superclass ? `super(${only.passedOn});\n` : ''}${finish(only.body)}\n}`;
}

function read(t: PortTranslator, method: AppMethod, canWait: boolean): Overload {
  const { node, owner, parameters, isVariadic } = method;
  const first = node.get('body').ofType('explicit_constructor_invocation');
  t.target.enter(node);
  return t.with({ place: method.place, unit: owner }, () =>
    t.scoped(() => {
      const whole = parameters.map(({ type }, index) =>
        isVariadic && index === parameters.length - 1 ? arrayOf(type) : type,
      );
      const names = parameters.map(
        ({ name }, index) =>
          (whole[index] === parameters[index]!.type ? '' : '...') + t.scope.declare(name, whole[index]!),
      );
      const delegation = first ? delegationOf(t, first, owner) : { delegate: undefined, passedOn: '', notes: '' };
      const body = t.functionBody({ canWait, returns: VOID }, () =>
        t.statements(node.get('body').children.filter((child) => child !== first)),
      );
      return { method, names, types: whole.map((type) => t.typeScript(type)), body, ...delegation };
    }),
  );
}

function delegationOf(
  t: PortTranslator,
  node: JavaNode,
  owner: AppClass,
): Pick<Overload, 'delegate' | 'passedOn' | 'notes'> {
  const isOwn = node.get('constructor').type === 'this';
  const [target, args] = [isOwn ? selfType(owner.model) : owner.superclass, node.get('arguments').parts];
  if (!target) return { delegate: undefined, passedOn: '', notes: '' };
  const delegation: PortTranslator['delegation'] = { node };
  return t.attempt(
    () => {
      let code = '';
      t.functionBody(
        { canWait: false, returns: VOID },
        () => (code = t.with({ delegation }, () => call(t, { node, on: { owner: target }, name: 'new', args })).code),
      );
      const { method } = delegation.call!;
      const own = isAppMethod(method) ? method : undefined;
      return { delegate: isOwn ? own : undefined, passedOn: own?.tag ? `${code}, ${own.tag}` : code, notes: '' };
    },
    (error) => {
      const { comment, code } = t.giveUp(node, error);
      return { delegate: undefined, passedOn: '', notes: `${comment}\n${code};\n` };
    },
  );
}

/** JavaScript has one constructor, so several become one that looks at its arguments. */
function dispatching(
  t: PortTranslator,
  type: AppClass,
  all: readonly Overload[],
  finish: (body: string) => string,
): string {
  const signatures = all.map(
    (one) =>
      `constructor(${[...parametersOf(one), ...(one.method.tag ? [`overload: ${one.method.tag}`] : [])].join(', ')});`,
  );
  const rank = ({ method }: Overload): number => (method.tag ? 0 : method.isVariadic ? 2 : 1);
  const ordered = all.toSorted((a, b) => rank(a) - rank(b));
  const unpack = ({ names, types, method }: Overload, list: string): string => {
    if (names.length === 0) return '';
    const isAssigned = method.parameters.some(
      ({ node }) => t.target.keywordFor(node.optional('name') ?? node) === 'let',
    );
    return `${isAssigned ? 'let' : 'const'} [${names.join(', ')}] = ${list} as [${types.map((one, at) => (names[at]!.startsWith('...') ? `...${one}` : one)).join(', ')}];\n`;
  };
  const choose = (overloads: readonly Overload[], write: (one: Overload) => string): string =>
    overloads.map((one) => `if (${testFor(t, one.method, all)}) {\n${write(one)}\n}`).join(' else ');
  const depth = (one: Overload, limit = all.length): number => {
    const next = all.find(({ method }) => method === one.delegate);
    return next && limit > 0 ? 1 + depth(next, limit - 1) : 0;
  };
  const delegating = ordered.filter(({ delegate }) => delegate).sort((a, b) => depth(b) - depth(a));
  const plain = ordered.filter(({ delegate }) => !delegate);
  const kept = (one: Overload): string => `given${all.indexOf(one) + 1}`;
  const handOver = delegating.map((one) => {
    const keep = one.body === '' ? '' : `const ${kept(one)} = ${testFor(t, one.method, all)} ? args : null;\n`;
    return `${keep}${choose([one], () => `${unpack(one, 'args')}args = [${one.passedOn}];`)}\n`;
  });
  const passing = plain.filter(({ passedOn, notes }) => passedOn + notes !== '');
  const base = type.superclass && t.fill(t.classNamed(type.superclass.name)!.code!);
  const superCall = !base
    ? ''
    : passing.length === 0
      ? 'super();\n'
      : `let passed: unknown[] = [];\n${choose(passing, (one) => `${one.notes}${unpack(one, 'args')}passed = [${one.passedOn}];`)}\nsuper(...(passed as ConstructorParameters<typeof ${base}>));\n`;
  // One that has no body is left out, unless a later test would take its arguments.
  const working = plain.filter((one) => one.body !== '' || rank(one) === 0 || plain.some((other) => rank(other) === 2));
  const afterwards = delegating
    .filter(({ body }) => body !== '')
    .reverse()
    .map((one) => `\nif (${kept(one)}) {\n${unpack(one, kept(one))}${one.body}\n}`);
  const bodies =
    choose(working, (one) => (one.body === '' ? '' : unpack(one, 'args') + one.body)) + afterwards.join('');
  return `${signatures.join('\n')}\nconstructor(...args: unknown[]) {\n${handOver.join('')}${superCall}${finish(bodies)}\n}`;
}

function testFor(t: PortTranslator, method: AppMethod, all: readonly Overload[]): string {
  const { params, isVariadic, tag } = method;
  if (isVariadic) return `args.length >= ${params.length - 1}`;
  const rivals = all
    .map((one) => one.method)
    .filter((other) => other !== method && (other.isVariadic || other.params.length === params.length));
  const kindOf = (type: JavaType | undefined): string | undefined => type && valueKind(t.program, type);
  const isOfKind = (type: JavaType, at: number): string => {
    const kind = kindOf(type);
    if (kind !== 'object') return `typeof args[${at}] === '${kind}'`;
    const hasTest = type.name === '[]' || t.classNamed(type.name)?.test;
    return hasTest ? `(${classTest(t, `args[${at}]`, type, method.node)})` : `typeof args[${at}] === 'object'`;
  };
  const telling = [...params.entries()].filter(
    ([at, type]) => kindOf(type) !== 'any' && rivals.some((rival) => kindOf(rival.params[at]) !== kindOf(type)),
  );
  const count = `args.length === ${params.length}`;
  if (!tag)
    return [
      count,
      ...telling.map(([at, type]) =>
        isPrimitive(type) ? isOfKind(type, at) : `(args[${at}] == null || ${isOfKind(type, at)})`,
      ),
    ].join(' && ');
  // A page gives no tag, so there the values decide, if they can.
  const byTag = `args[${params.length}] === ${tag}`;
  const isClear = rivals.every((rival) =>
    telling.some(([at, type]) => ![kindOf(type), 'any'].includes(kindOf(rival.params[at]))),
  );
  return isClear ? `${byTag} || (${[count, ...telling.map(([at, type]) => isOfKind(type, at))].join(' && ')})` : byTag;
}
