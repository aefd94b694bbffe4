import type { Invocation, Value } from '../../translate/context';
import { quote } from '../../translate/literals';
import { describeType, isPrimitive, primitiveOf, type JavaType } from '../../types/java-type';
import { fillTemplate, operand } from '../../types/template';
import { isAppMethod, type AppClass } from '../program/model';
import { classTemplate } from './type-script';
import type { PortTranslator } from './translator';

/** Library methods whose TypeScript type has `null`, where Java's shows nothing. */
const MAY_GIVE_NULL =
  /^(get(Parameter(Values)?|Header|Cookies|InitParameter|(Request|Named)Dispatcher|RealPath|MimeType|ContentType|QueryString|Path(Info|Translated)?|Domain|Comment|RemoteUser|AuthType|RequestedSessionId|UserPrincipal|Part|SubmittedFileName|OriginalFilename|N?String|ResultSet|BinaryStream|ServletContextName|ViewName|FieldError|Code|Reason|First|Body|Property|DataSource|JspBody|BodyContent|HeaderString)|readLine)$/;

/** For a lambda that waits, by the name of the method that takes it. */
const IN_TURN: Readonly<Record<string, string>> = {
  forEach: '#mapInTurn($0, $1)',
  map: '#mapInTurn($0, $1)',
  mapToInt: '#mapInTurn($0, $1)',
  mapToLong: '#mapInTurn($0, $1)',
  mapToDouble: '#mapInTurn($0, $1)',
  mapToObj: '#mapInTurn($0, $1)',
  flatMap: '#mapInTurn($0, $1).then((lists) => lists.flat())',
  filter: '#filterInTurn($0, $1)',
  anyMatch: '#someInTurn($0, $1)',
  allMatch: '#someInTurn($0, $1, false).then((fails) => !fails)',
  noneMatch: '#someInTurn($0, $1).then((fits) => !fits)',
};

/** What the tables write, and what a person would write where the result is not used. */
const AS_STATEMENT: Readonly<Record<string, string>> = { '$0.push($1) > 0': '$0.push($1)' };
/** The same where JavaScript compares the items or keys as Java does. */
const WITH_PLAIN_KEYS: Readonly<Record<string, string>> = {
  'Map #hasKey($0, $1)': '$0.has($1)',
  'Map #put($0, $1, $2);': '$0.set($1, $2)',
  'Map #removeKey($0, $1);': '$0.delete($1)',
  'Set #contains($0, $1)': '$0.has($1)',
  'Set #add($0, $1);': '$0.add($1)',
  'Set #remove($0, $1)': '$0.delete($1)',
  'List #contains($0, $1)': '$0.includes($1)',
};

/** `super.name()`, where the superclass is the JDK's and has no such method here. */
const OF_SUPER: Readonly<Record<string, string>> = {
  equals: 'this === $1',
  hashCode: '0',
  getMessage: '(this.message || null)!',
  getLocalizedMessage: '#messageOf(this)',
};

export function invoke(t: PortTranslator, call: Invocation): Value {
  const { method, receiver, type, node } = call;
  const created = method.name === 'new' ? t.program.classOf(type) : undefined;
  const callee = created ?? (isAppMethod(method) ? method.family : undefined);
  if (callee) t.survey.waiting.link(t.unit, callee);
  else noteUse(t, call);
  const takesWaiting = call.args.some(({ waits }) => waits);
  const template = takesWaiting ? waitingTemplate(t, call) : callee ? method.template : libraryTemplate(t, call);
  const isOfSuper = receiver?.code === 'super' && !template.startsWith('$0.');
  const on = isOfSuper ? 'this' : (receiver?.code ?? '');
  let code = fillTemplate(template, on, call.codes, (name) => t.target.helper(name), method.isVariadic);
  if (created) code = construction(t, created, code, call);
  if (
    takesWaiting ||
    (callee ? t.survey.waiting.has(callee) : method.waits && template !== 'true' && template !== 'undefined')
  ) {
    t.line = node.line;
    code = t.target.wait(created ? t.fill('#constructed($0)', code) : code, t.frame);
  }
  const mayBeNull =
    !callee &&
    (template.includes('null') ||
      MAY_GIVE_NULL.test(method.name) ||
      (method.name === 'getSession' && call.args.length + Number(receiver?.type.name === 'PageContext') > 0));
  const needsMark =
    mayBeNull &&
    node !== t.statementExpression &&
    !isPrimitive(type) &&
    !/^(void|unknown|null)$| \| null$/.test(t.typeTemplate(type)) &&
    !/ as |!$/.test(template);
  return {
    code: needsMark ? `${/^[\w.]+\([^]*\)$/.test(code) && !/[?=]/.test(template) ? code : operand(code)}!` : code,
    type,
  };
}

function construction(t: PortTranslator, created: AppClass, code: string, { node, type }: Invocation): string {
  const isKnown = type.args.length > 0 && !t.typeTemplate(type).includes('any');
  const made = isKnown ? code.replace(/^new [^(]+/, () => `new ${t.typeScript(type)}`) : code;
  if (!t.survey.enclosed.has(created) && !t.program.lineage(created).some((one) => t.survey.enclosed.has(one)))
    return made;
  const given = node.children[0]!.type === 'new' ? undefined : t.expression(node.children[0]!).code;
  return `${t.target.helper('enclosed')}(${given ?? t.instanceOf(created.outer!, node)}, () => ${made})`;
}

/** Records what the rest of the application must provide for this call. */
function noteUse(t: PortTranslator, { method, args, node }: Invocation): void {
  const named = args.flatMap(({ type }) => (type.name === 'Class' ? (t.program.classOf(type.args[0]) ?? []) : []));
  if (/^(toJson|writeValue)/.test(method.name)) t.survey.writesJson = true;
  if (method.template.includes('.read(')) for (const type of named) t.survey.readFromJson.add(type);
  if (method.template.includes('BeanPropertyRowMapper') || method.template.includes('mapperFor'))
    for (const type of named) t.survey.bound.add(type);
  const literal = args[0]?.code.startsWith("'") ? args[0].code : undefined;
  if (method.name === 'lookup' && literal && !/comp(\/env)?\/?'$/.test(literal)) {
    if (!/jdbc|data|db|ds|sql|pool/i.test(literal)) throw node.error('JNDI gives only data sources');
    t.survey.needs.add(literal);
  }
  if (method.name === 'forName' && method.returns.name === 'LoadedClass' && literal && !/driver|jdbc/i.test(literal))
    throw node.error('Class.forName is supported only for loading a driver');
}

function waitingTemplate(t: PortTranslator, { method, receiver, node }: Invocation): string {
  const isOptional = receiver !== null && t.program.isA(receiver.type, 'Optional');
  if (isOptional && /^(map|flatMap|ifPresent|ifPresentOrElse|orElseGet)$/.test(method.name)) return method.template;
  if (receiver && t.program.isA(receiver.type, 'Map') && method.name === 'forEach')
    return '#mapInTurn($0, ([key, value]) => $1(key, value))';
  const template = receiver && !isOptional && !isAppMethod(method) ? IN_TURN[method.name] : undefined;
  if (!template)
    throw node.error(`A lambda that waits is given to ${method.name}, which would not wait for it. Use a loop`);
  return template;
}

const isPlainKey = (type: JavaType | undefined): boolean =>
  type !== undefined && (type.name === 'String' || /^(int|long|short|char)$/.test(primitiveOf(type) ?? ''));

function libraryTemplate(t: PortTranslator, call: Invocation): string {
  const { method, receiver, args, node, type } = call;
  const { template, name } = method;
  if (receiver?.code === 'super') return superTemplate(t, call);
  const isStatement = node === t.statementExpression;
  const kind = receiver && t.ancestors(receiver.type).find((one) => /^(Map|Set|List)$/.test(one.type.name))?.type;
  if (kind && isPlainKey(kind.args[0]) && isPlainKey(args[0]?.type)) {
    const key = `${kind.name} ${template}`;
    const plain = WITH_PLAIN_KEYS[key] ?? (isStatement ? WITH_PLAIN_KEYS[`${key};`] : undefined);
    if (plain) return plain;
  }
  if (
    name === 'equals' &&
    receiver?.code.startsWith("'") &&
    /^'[^']*'$/.test(receiver.code) &&
    args[0]?.type.name === 'String'
  )
    return '$1 === $0';
  if (name === 'getResourceAsStream' && receiver?.type.name === 'Class')
    return `#readResource($1, ${quote(t.place.file.packageName.replaceAll('.', '/'))})`;
  if (template === '#collect($0, $1)' && args[0]!.code === t.fill('#toList')) return '$0';
  if (name === 'addFormatter') {
    const formatted = t.ancestors(args[0]!.type).find((one) => one.type.name === 'Formatter')?.type.args[0];
    const target = formatted && classTemplate(t.program, formatted);
    if (!target) throw node.error(`It is not known which class ${describeType(args[0]!.type)} formats`);
    return `$0.addFormatterForFieldType(${target}, $1)`;
  }
  if (template.includes('<$T>')) return template.replace('$T', () => t.typeScript(type.args[0]!));
  const isEmpty = /^(\[\]|new (Map|Set)\(\)|#(hash|tree)(Map|Set)\(\))$/.test(template);
  if (isEmpty && node.field === 'object' && type.args.length > 0) return `${template} as ${t.typeScript(type)}`;
  return (isStatement ? AS_STATEMENT[template] : undefined) ?? template;
}

function superTemplate(t: PortTranslator, { method, receiver }: Invocation): string {
  const { name, template, returns } = method;
  const declaring = t.ancestors(receiver!.type).find(({ model }) => model?.methods.get(name)?.includes(method))!.model!;
  if (declaring.name === 'Enum') return template;
  if (name === 'toString')
    return t.program.isA(receiver!.type, 'Exception') ? '`${this.name}: ${this.message}`' : 'this.constructor.name';
  if (OF_SUPER[name]) return OF_SUPER[name];
  // An interface's default, or an adapter's method, which does nothing.
  const hasBase = t.program
    .lineage(t.place.owner!)
    .some(({ superclass }) => superclass && !t.program.classOf(superclass));
  return hasBase || !template.startsWith('$0.') ? template : returns.name === 'boolean' ? 'true' : 'undefined';
}
