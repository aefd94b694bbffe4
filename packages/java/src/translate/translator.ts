import { jdkClass } from '../jdk/library';
import type { JavaNode } from '../syntax/node';
import { ancestorsOf, type Ancestor, type ClassModel } from '../types/class-model';
import { VOID, type JavaType } from '../types/java-type';
import { fillTemplate } from '../types/template';
import { anonymousClass } from './classes';
import type { Frame, Invocation, Target, Translator, Value } from './context';
import { convert } from './conversions';
import { translateExpression } from './expressions';
import { Scope } from './scope';
import { translateStatement } from './statements';
import { readType, TypeNames } from './type-names';

/** Translates the Java of one page or file. */
export class JavaTranslator implements Translator {
  scope = new Scope();
  frame: Frame = { canWait: false, returns: VOID, results: [], hoisted: [], waited: false };
  private readonly declared = new Map<string, ClassModel>();
  private readonly names: TypeNames;
  private temporaries = 0;

  constructor(
    readonly target: Target,
    imports: readonly string[],
  ) {
    this.names = new TypeNames(
      imports,
      (name) => this.declared.has(name),
      (name) => target.hasClass(name),
    );
  }

  expression(node: JavaNode, expected?: JavaType): Value {
    return translateExpression(this, node, expected);
  }

  expressionAs(node: JavaNode, type: JavaType): string {
    return convert(this, this.expression(node, type), type, node);
  }

  statement(node: JavaNode): string {
    return translateStatement(this, node);
  }

  statements(nodes: readonly JavaNode[]): string {
    const written = nodes.filter(({ isNamed, type }) => isNamed && !type.endsWith('_comment'));
    return written
      .map((node) => this.target.ownStatement(node, this) ?? this.target.before(node) + this.statement(node))
      .join('\n');
  }

  invoke({ method, receiver, codes, type }: Invocation): Value {
    // In a page, a plain object may stand for a map.
    const isMap = receiver !== null && this.ancestors(receiver.type).some(({ type }) => type.name === 'Map');
    const on = isMap ? this.fill('#asMap($0)', receiver.code) : (receiver?.code ?? '');
    const code = fillTemplate(method.template, on, codes, (name) => this.target.helper(name), method.isVariadic);
    return { code: method.waits ? this.target.wait(code, this.frame) : code, type };
  }

  isClassName(path: readonly string[]): boolean {
    const firstClass = path.findIndex((name) => /^\p{Lu}/u.test(name));
    const isNested = (name: string): boolean =>
      /^\p{Lu}.*\p{Ll}/u.test(name) &&
      (this.classNamed(this.typeCalled(name).name) !== undefined || this.target.hasClass(name));
    return firstClass >= 0 && path.slice(firstClass + 1).every(isNested);
  }

  anonymousClass(body: JavaNode, base: JavaType): string {
    return anonymousClass(this, body, base);
  }

  typeOf(node: JavaNode): JavaType {
    return readType(node, (name) => this.typeCalled(name));
  }

  typeCalled(name: string): JavaType {
    return this.names.called(name);
  }

  classNamed(name: string): ClassModel | undefined {
    return this.declared.get(name) ?? jdkClass(name);
  }

  declareClass(model: ClassModel): void {
    this.declared.set(model.name, model);
  }

  ancestors(type: JavaType): Ancestor[] {
    return ancestorsOf(type, (name) => this.classNamed(name));
  }

  fill(template: string, receiver = '', ...args: string[]): string {
    return fillTemplate(template, receiver, args, (name) => this.target.helper(name), false);
  }

  scoped<T>(work: () => T): T {
    const { scope } = this;
    this.scope = new Scope(scope);
    try {
      return work();
    } finally {
      this.scope = scope;
    }
  }

  functionBody({ canWait, returns }: Pick<Frame, 'canWait' | 'returns'>, write: () => string): string {
    const outer = this.frame;
    const { hoisted } = (this.frame = { canWait, returns, results: [], hoisted: [] as string[], waited: false });
    try {
      const body = this.scoped(write);
      return hoisted.length === 0 ? body : `let ${hoisted.join(', ')};\n${body}`;
    } finally {
      this.frame = outer;
    }
  }

  temporary(hint = 'kept'): string {
    const name = `_${++this.temporaries}${hint}`;
    this.frame.hoisted.push(name);
    return name;
  }
}
