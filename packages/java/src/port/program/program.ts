import { simpleName } from 'servletry/internal/support';
import type { JavaNode } from '../../syntax/node';
import type { JavaParser } from '../../syntax/parser';
import { readType } from '../../translate/type-names';
import { addMethod, ancestorsOf, type Ancestor, type ClassModel } from '../../types/class-model';
import { typeNamed, type JavaType } from '../../types/java-type';
import { library, libraryName } from '../tables/library';
import type { AppClass, JavaFile, Place } from './model';

/** All the classes of an application, and what each name stands for. */
export class Program {
  readonly files: JavaFile[] = [];
  /** By `id`. */
  readonly classes: AppClass[] = [];
  private readonly byName = new Map<string, AppClass>();
  private readonly otherModels = new Map<string, ClassModel>();

  constructor(readonly parse: JavaParser) {}

  add(type: AppClass): void {
    this.classes.push(type);
    this.byName.set(type.model.name, type);
  }

  classOf(type: JavaType | null | undefined): AppClass | undefined {
    return type ? this.byName.get(type.name) : undefined;
  }

  /** @param qualified With `$` or a dot before a nested class. */
  classCalled(qualified: string): AppClass | undefined {
    return (
      this.byName.get(qualified.includes('.') ? qualified : `.${qualified}`) ??
      this.byName.get(qualified.replaceAll('$', '.'))
    );
  }

  model(name: string): ClassModel | undefined {
    return (
      this.byName.get(name)?.model ?? this.otherModels.get(name) ?? library.find(name) ?? this.exceptionNamed(name)
    );
  }

  ancestors(type: JavaType): Ancestor[] {
    return ancestorsOf(type, (name) => this.model(name));
  }

  /** Whether a type is, extends or implements one of these. */
  isA(type: JavaType | AppClass, ...names: string[]): boolean {
    return this.ancestors('model' in type ? typeNamed(type.model.name) : type).some((one) =>
      names.includes(one.type.name),
    );
  }

  /** The class and its superclasses within the application. */
  lineage(type: AppClass): AppClass[] {
    const found = [type];
    for (let next = this.classOf(type.superclass); next && !found.includes(next); next = this.classOf(next.superclass))
      found.push(next);
    return found;
  }

  /** At any depth. */
  subclassesOf(type: AppClass): AppClass[] {
    const direct = this.classes.filter(({ superclass }) => superclass?.name === type.model.name);
    return direct.filter((one) => !this.lineage(type).includes(one)).flatMap((one) => [one, ...this.subclassesOf(one)]);
  }

  typeOf(node: JavaNode, place: Place): JavaType {
    return readType(node, (name) => this.resolve(name, place));
  }

  /** The place inside a generic class or method. */
  withVariables(place: Place, declaration: JavaNode): Place {
    const nodes = declaration.optional('type_parameters')?.parts ?? [];
    const names = nodes.map((node) => node.ofType('type_identifier')!.text);
    const types = names.map((name) => typeNamed(`'${name} ${place.file.output} ${declaration.start}`));
    const inside = {
      ...place,
      variables: new Map([...place.variables, ...names.map((name, at) => [name, types[at]!] as const)]),
    };
    types.forEach(({ name }, at) => {
      const supers = (nodes[at]!.ofType('type_bound')?.parts ?? []).map((bound) => this.typeOf(bound, inside));
      this.otherModels.set(name, {
        name,
        packageName: '',
        typeParams: [],
        supers,
        methods: new Map(),
        fields: new Map(),
      });
    });
    return inside;
  }

  resolve(written: string, place: Place): JavaType {
    const variable = place.variables.get(written);
    if (variable) return variable;
    const [first, ...rest] = written.split('.') as [string, ...string[]];
    const start = this.qualify(first, place);
    const found = start ? this.find([start, ...rest].join('.')) : undefined;
    return typeNamed(
      found ??
        this.find(written) ??
        `!${start ? [start, ...rest].join('.') : rest.length > 0 ? written : this.guess(first, place)}`,
    );
  }

  /** The qualified name of a class that is in scope. */
  private qualify(name: string, { file, owner }: Place): string | undefined {
    const local = file.localClasses.get(name);
    if (local) return local.model.name;
    for (let around = owner; around; around = around.outer) {
      for (const { type } of this.ancestors(typeNamed(around.model.name))) {
        const nested = this.classOf(type)?.nested.get(name);
        if (nested) return nested.model.name;
      }
    }
    const homes = [file.packageName, ...file.wildcards];
    return (
      file.imports.get(name) ??
      homes.map((home) => `${home}.${name}`).find((qualified) => this.byName.has(qualified)) ??
      [...file.wildcards, 'java.lang']
        .map((home) => `${home}.${name}`)
        .find((qualified) => this.isImportable(qualified))
    );
  }

  /** With no import, only what is in `java.lang` counts, though the tables take all of the JDK as one. */
  private isImportable(qualified: string): boolean {
    const name = libraryName(qualified);
    return (
      name !== undefined && (!qualified.startsWith('java.lang.') || library.find(name)!.packageName === 'java.lang')
    );
  }

  private find(qualified: string): string | undefined {
    if (this.byName.has(qualified)) return qualified;
    const [, outer = '', last = ''] = /^(.*)\.([^.]*)$/.exec(qualified) ?? [];
    const inherited =
      this.byName.get(outer) && this.lineage(this.byName.get(outer)!).find(({ nested }) => nested.has(last));
    return inherited ? inherited.nested.get(last)!.model.name : outer === '' ? undefined : libraryName(qualified);
  }

  /** For a class that is not at hand: its name in the likeliest package, so that the advice fits. */
  private guess(name: string, { file }: Place): string {
    const homes = file.wildcards.filter((home) => !this.files.some(({ packageName }) => packageName === home));
    return `${homes.find((home) => !/^java\.|servlet/.test(home)) ?? homes.find((home) => /^java\.(?!sql|util$)/.test(home)) ?? ''}.${name}`;
  }

  /** An exception that is not at hand can still be thrown and caught, by its name. */
  private exceptionNamed(name: string): ClassModel | undefined {
    if (!/^!.*(Exception|Error)$/.test(name)) return undefined;
    const quoted = `'${simpleName(name)}'`;
    const supers = [typeNamed('RuntimeException')];
    const model: ClassModel = {
      name,
      packageName: 'other',
      typeParams: [],
      supers,
      methods: new Map(),
      fields: new Map(),
    };
    Object.assign(model, { code: '#RuntimeException', typeScript: 'Error', test: `#isNamed($0, ${quoted})` });
    const template = `#namedError(${quoted}, $*)`;
    addMethod(model, {
      name: 'new',
      isStatic: false,
      returns: typeNamed(name),
      params: [typeNamed('Any')],
      isVariadic: true,
      template,
      waits: false,
    });
    this.otherModels.set(name, model);
    return model;
  }
}
