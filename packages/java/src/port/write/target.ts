import { JavaError, type JavaNode } from '../../syntax/node';
import type { Frame, Target, Value } from '../../translate/context';
import { functionOf } from '../../translate/overloads';
import { describeType, isUnknown, type JavaType } from '../../types/java-type';
import { operand } from '../../types/template';
import { descendants, isForeign } from '../program/model';
import type { PortTranslator } from './translator';

/** Says which library a type is from, if the imports show it. */
export function describeForeign(type: JavaType): string {
  return isForeign(type) ? type.name.replace(/^!\.?/, '') : describeType(type);
}

/** The translator's target for a TypeScript module. */
export class ModuleTarget implements Target {
  readonly isModule = true;
  t!: PortTranslator;
  /** For each name, where the current member last assigns to it. */
  private assignments = new Map<string, number>();

  enter(member: JavaNode): void {
    const targets = descendants(
      member,
      (node, parent) =>
        node.type === 'identifier' &&
        (parent.type === 'update_expression' || (parent.type === 'assignment_expression' && node.field === 'left')),
    );
    for (const { text, start } of targets) this.assignments.set(`${text} ${member.source.length}`, start);
  }

  /** Before a member of a class that is in no method. */
  forget(): void {
    this.assignments = new Map();
  }

  helper(name: string): string {
    if (/^c\d+$/.test(name)) this.t.classUses++;
    return this.t.imports.nameFor(name, true);
  }

  hasClass(): boolean {
    return false;
  }

  resultOf(): undefined {
    return undefined;
  }

  hasStatic(): boolean {
    return false;
  }

  classCode(name: string, node: JavaNode): never {
    this.allowLookUp({ name, args: [] }, node);
  }

  allowLookUp(type: JavaType, node: JavaNode): never {
    const foreign = this.t.ancestors(type).find((one) => isForeign(one.type))?.type;
    throw node.error(
      foreign ? `${describeForeign(foreign)} is not supported` : 'The type of a value could not be worked out',
    );
  }

  wait(code: string, frame: Frame): string {
    this.t.survey.waiting.add(this.t.unit);
    if (!frame.canWait)
      throw new JavaError('This waits, in a method or a constructor whose callers cannot', this.t.line);
    frame.waited = true;
    return `await ${/^[\w.]+\([^]*\)$/.test(code) && !code.includes(' ? ') ? code : operand(code)}`;
  }

  runNow(body: string, frame: Frame, waits: boolean): string {
    return waits ? this.wait(`(async () => {\n${body}\n})()`, frame) : `(() => {\n${body}\n})()`;
  }

  declared(name: string, type: JavaType): string {
    return isUnknown(type) ? name : `${name}: ${this.t.typeScript(type)}`;
  }

  keywordFor({ text, start, source }: JavaNode): 'let' | 'const' {
    return (this.assignments.get(`${text} ${source.length}`) ?? -1) > start ? 'let' : 'const';
  }

  fitted(value: Value, to: JavaType): string {
    const { t } = this;
    const { code, type } = value;
    if (value.waits) throw new JavaError('A lambda that waits is kept where its callers would not wait for it', t.line);
    if (type.name === 'LoadedClass')
      throw new JavaError('Class.forName is supported only for loading a driver', t.line);
    // Java's types do not say what may be null, so TypeScript is told not to ask.
    if (type.name === 'null') return /^(unknown|any)$| \| null$/.test(t.typeTemplate(to)) ? code : 'null!';
    const wanted = t.classNamed(to.name)?.isFunction && t.program.classOf(type) ? functionOf(t, to)!.method : undefined;
    return wanted && !wanted.waits ? t.fill(`#asFunction($0, '${wanted.name}')`, code) : code;
  }

  asserted({ code, type }: Value, to: JavaType): string {
    const { t } = this;
    const [from, wanted] = [t.typeTemplate(type), t.typeTemplate(to)];
    if (from === wanted || wanted === 'unknown') return code;
    const isRelated =
      /^(unknown|any|#Untranslated)$/.test(from) || t.program.isA(type, to.name) || t.program.isA(to, type.name);
    return `${operand(code)} as ${isRelated ? '' : 'unknown as '}${t.typeScript(to)}`;
  }

  before(): string {
    return '';
  }

  eachTurn(): string {
    return '';
  }

  ownStatement(): undefined {
    return undefined;
  }
}
