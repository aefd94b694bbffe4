import type { JavaNode } from '../../syntax/node';
import { call } from '../../translate/calls';
import { defaultValue } from '../../translate/creation';
import { quote } from '../../translate/literals';
import { selfType } from '../../translate/names';
import { isPrimitive, VOID } from '../../types/java-type';
import { fieldDecorators } from '../decorators/fields';
import { injectionOf, isInjected } from '../decorators/injection';
import type { AppClass, AppField } from '../program/model';
import type { PortTranslator } from './translator';
import { visibilityOf } from './visibility';

interface Initializer {
  readonly code: string;
  readonly waits: boolean;
  /** It names a class of the application. */
  readonly usesClasses: boolean;
}

/** Java's compiler puts the value of such a field wherever it is used. */
export function isConstant(t: PortTranslator, { isStatic, isFinal, type, name, declarator }: AppField): boolean {
  const words = declarator.text.replace(/"(\\.|[^"])*"/g, '').split(/[^\p{L}\d_$]+/u);
  return (
    isStatic &&
    isFinal &&
    (isPrimitive(type) || type.name === 'String') &&
    ![name, ...words].some((word) => t.survey.computedStatics.has(word))
  );
}

/** Writes the fields and initializer blocks of one class, in their order. */
export class FieldWriter {
  /** What must run in the constructor, because it waits or comes after something that does. */
  setUp = '';
  private isLate: boolean;

  constructor(
    private readonly t: PortTranslator,
    private readonly type: AppClass,
  ) {
    const parent = t.program.classOf(type.superclass);
    this.isLate = parent !== undefined && t.survey.waiting.has(parent);
  }

  field(field: AppField): string {
    const { t } = this;
    const head = `${visibilityOf(t, this.type, field.node, field.name)}${field.isStatic ? 'static ' : ''}`;
    const type = (): string => t.typeScript(field.type);
    return t.attempt(
      () => this.declaration(field, head, type()),
      (error) => {
        const { comment, code } = t.giveUp(field.node, error);
        // It throws when it is read, so that the rest of its class still works.
        const setter = field.isFinal
          ? ''
          : `\n${head}set ${field.key}(value: ${type()}) {\nObject.defineProperty(this, '${field.key}', { value, writable: true, enumerable: true });\n}`;
        return `${comment}\n${head}get ${field.key}(): ${type()} {\nreturn ${code};\n}${setter}`;
      },
    );
  }

  enumConstant(node: JavaNode): string {
    const { t, type } = this;
    const [self, name, body] = [selfType(type.model), node.get('name').text, node.optional('body')];
    const head = `static readonly ${name}: ${type.name}`;
    return t.attempt(
      () => {
        const uses = t.classUses;
        let code = '';
        t.functionBody({ canWait: false, returns: VOID }, () => {
          code = call(t, {
            node,
            on: { owner: self },
            name: 'new',
            args: node.optional('arguments')?.parts ?? [],
          }).code;
          return (code = body ? code.replace(`new ${type.name}`, () => `new (${t.anonymousClass(body, self)})`) : code);
        });
        const needsOthers = t.classUses - uses > (body ? 2 : 1) && this.mayBeEarly();
        return needsOthers ? `${head} = null!;\n${this.onUse(name, code)}` : `${head} = ${code};`;
      },
      (error) => {
        const { comment, code } = t.giveUp(node, error);
        return `${comment}\n${head} = null!;\n${this.onUse(name, code)}`;
      },
    );
  }

  block(node: JavaNode): string {
    const { t, type } = this;
    const isStatic = node.type === 'static_initializer';
    const { code, waits, usesClasses } = this.translate(node, isStatic, () =>
      t.statements((isStatic ? node.ofType('block')! : node).children),
    );
    if (isStatic) {
      const isLate = waits || (usesClasses && this.mayBeEarly());
      return `static {\n${t.target.helper(isLate ? 'initializeAtStart' : 'initializeClass')}(${type.name}, ${isLate ? 'async ' : ''}() => {\n${code}\n});\n}`;
    }
    if (!(this.isLate ||= waits)) return `readonly #initializer${node.line} = (() => {\n${code}\n})();`;
    this.setUp += `{\n${code}\n}\n`;
    return '';
  }

  private declaration(field: AppField, head: string, typeText: string): string {
    const { t, type } = this;
    const { key, isStatic, isFinal, declarator } = field;
    const decorators = fieldDecorators(t, type, field);
    if (isInjected(field) && !isStatic)
      return `${injectionOf(t, field, field.node)}\n${decorators}${head}${key}!: ${typeText};`;
    const given = declarator.optional('value');
    const empty = t.target.fitted(
      { code: defaultValue(field.type), type: isPrimitive(field.type) ? field.type : { name: 'null', args: [] } },
      field.type,
    );
    const declare = (value: string, isFixed: boolean): string =>
      `${decorators}${head}${isFixed ? 'readonly ' : ''}${key}: ${typeText} = ${value};`;
    if (!given)
      return declare(
        empty,
        isFinal && !isStatic && !t.survey.waiting.has(type) && !type.members.some((member) => member.type === 'block'),
      );
    const initializer = this.translate(declarator, isStatic, () => `return ${t.expressionAs(given, field.type)};`);
    const { waits, usesClasses } = initializer;
    const code =
      /^return ([^]*);$/.exec(initializer.code)?.[1] ??
      `${waits ? 'await (async ' : '('}() => {\n${initializer.code}\n})()`;
    if (!isStatic) {
      this.isLate ||= waits;
      if (!this.isLate || given.type.endsWith('_literal'))
        return declare(
          code,
          isFinal && !t.survey.waiting.has(type) && !/^(null|0)/.test(code) && !this.isAssigned(field),
        );
      this.setUp += `this.${key} = ${code};\n`;
      return declare(empty, false);
    }
    if (waits)
      return `${declare(empty, false)}\nstatic {\n${t.target.helper('initializeAtStart')}(${type.name}, async () => {\n${type.name}.${key} = ${code};\n});\n}`;
    if (!usesClasses || isConstant(t, field) || !this.mayBeEarly()) return declare(code, isFinal);
    return `${declare(empty, isFinal)}\n${this.onUse(key, code)}`;
  }

  private onUse(key: string, code: string): string {
    return `static {\n${this.t.target.helper('initializeOnUse')}(${this.type.name}, ${quote(key)}, () => ${code});\n}`;
  }

  /** Lombok's builder assigns to a final field that has a default. */
  private isAssigned({ annotations }: AppField): boolean {
    return annotations.some(({ name }) => name === 'Builder.Default');
  }

  /** When this file is loaded, the classes that it uses may not be ready. */
  private mayBeEarly(): boolean {
    const { survey, file } = this.t;
    return survey.startsLate || survey.loads(file, file) || this.type.outer !== null;
  }

  private translate(node: JavaNode, isStatic: boolean, write: () => string): Initializer {
    const { t, type } = this;
    const [unit, uses] = [isStatic ? node : type, t.classUses];
    if (isStatic) t.survey.staticUnits.add(unit);
    t.target.enter(node);
    t.line = node.line;
    let waits = false;
    const code = t.asPartOf(unit, () =>
      t.functionBody({ canWait: isStatic || type.kind === 'class', returns: VOID }, () => {
        const written = write();
        waits = t.frame.waited;
        return written;
      }),
    );
    return { code, waits, usesClasses: t.classUses > uses };
  }
}
