import { decapitalize } from 'servletry/internal/beans';
import type { JavaType } from '../../types/java-type';
import { annotated, isFrom, textsOf, valuesOf } from '../program/annotations';
import { isForeign, type AppClass, type AppMethod } from '../program/model';
import type { Program } from '../program/program';
import { describeForeign } from '../write/target';
import { isNeedlessBean } from './needless';

/** A component, or else the result of a `@Bean` method, which is found by its name. */
export interface Bean {
  readonly type: AppClass | null;
  readonly provides: JavaType;
  readonly names: readonly string[];
  readonly isPrimary: boolean;
}

/** What the XML of an application says of its classes. */
export interface Declared {
  readonly scannedPackages: string[];
  /** Classes that a plain `<bean>` names, with their names. */
  readonly beans: Map<AppClass, string[]>;
  readonly profiles: readonly string[];
  /** The qualified names in web.xml and the tag libraries. */
  readonly descriptorClasses: ReadonlySet<string>;
}

const SCANNED = /^(Service|Component|Repository|(Rest)?Controller(Advice)?|Configuration|SpringBootApplication)$/;
const OF_JAKARTA = /^(Named|Singleton|Stateless|ApplicationScoped|Path|Provider)$/;

export const beanNames = (method: AppMethod): string[] => {
  const given = textsOf(annotated(method, 'Bean'), 'value', 'name');
  return given.length > 0 ? given : [method.name];
};

/** Why a `@Bean` method is none here, if so. It would stop the start, though the application may hardly use it. */
export function beanMethodProblem(program: Program, { returns, isStatic }: AppMethod): string | undefined {
  if (isForeign(returns)) return `${describeForeign(returns)} is not supported`;
  return isStatic && !program.classOf(returns) ? 'A static @Bean method is not supported' : undefined;
}

/** The beans that Spring would have had. */
export class Beans {
  readonly hasControllers: boolean;
  private readonly all: Bean[];
  private readonly components = new Map<AppClass, Bean>();

  constructor(
    private readonly program: Program,
    private readonly declared: Declared,
  ) {
    const scanned = [
      ...declared.scannedPackages,
      ...program.classes.flatMap((type) => packagesScannedBy(program, type)),
    ];
    const isFound = (type: AppClass): boolean =>
      scanned.length === 0 ||
      type.file.output.startsWith('spring/') ||
      annotated(type, 'Configuration') !== undefined ||
      scanned.some((home) =>
        `${type.file.packageName}.`.startsWith(`${home.replace(/\.?\*.*$/, '')}.`.replace(/^\.$/, '')),
      );
    for (const type of program.classes.filter(({ kind, node }) => kind === 'class' && !node.hasModifier('abstract'))) {
      const mark = type.annotations.find((one) =>
        isFrom(one, 'org.springframework')
          ? SCANNED.test(one.name) && isFound(type)
          : OF_JAKARTA.test(one.name) && isFrom(one, 'jakarta'),
      );
      if (!mark && !declared.beans.has(type)) continue;
      const given = /^(Path|Provider)$/.test(mark?.name ?? '') ? [] : textsOf(mark, 'value');
      const names = [...(declared.beans.get(type) ?? []), ...given, decapitalize(type.name)];
      this.components.set(type, {
        type,
        provides: { name: type.model.name, args: [] },
        names,
        isPrimary: annotated(type, 'Primary') !== undefined,
      });
    }
    const methods = [...this.components.keys()].flatMap((type) => [...type.methods.values()]);
    const made = methods.filter(
      (method) => annotated(method, 'Bean') && !beanMethodProblem(program, method) && !isNeedlessBean(method),
    );
    this.all = [
      ...this.components.values(),
      ...made.map((method) => ({
        type: null,
        provides: method.returns,
        names: beanNames(method),
        isPrimary: annotated(method, 'Primary') !== undefined,
      })),
    ];
    this.hasControllers = [...this.components.keys()].some((type) =>
      annotated(type, 'Controller', 'RestController', 'Path'),
    );
  }

  isComponent(type: AppClass): boolean {
    return this.components.has(type);
  }

  isInDescriptor({ model }: AppClass): boolean {
    return this.declared.descriptorClasses.has(model.name.replace(/^\./, ''));
  }

  namesOf(type: AppClass): readonly string[] {
    return this.components.get(type)!.names;
  }

  /** One, unless Spring could not have chosen either. @param name That of the field or parameter. */
  matching(type: JavaType, qualifier: string | undefined, name: string): Bean[] {
    const fitting = this.all.filter(({ provides }) => this.fits(provides, type));
    const isActive = ({ type: own }: Bean): boolean => {
      const wanted = own ? textsOf(annotated(own, 'Profile'), 'value') : [];
      const active = this.declared.profiles.length > 0 ? this.declared.profiles : ['default'];
      return (
        wanted.length === 0 ||
        wanted.some((one) => (one.startsWith('!') ? !active.includes(one.slice(1)) : active.includes(one)))
      );
    };
    if (qualifier !== undefined) return fitting.filter(({ names }) => names.includes(qualifier));
    const choices = [isActive, ({ isPrimary }: Bean) => isPrimary, ({ names }: Bean) => names.includes(name)];
    return choices.reduce(
      (left, choice) => (left.length > 1 && left.some(choice) ? left.filter(choice) : left),
      fitting,
    );
  }

  private fits(provides: JavaType, wanted: JavaType): boolean {
    const same = this.program.ancestors(provides).find(({ type }) => type.name === wanted.name)?.type;
    return (
      same !== undefined &&
      !isForeign(wanted) &&
      same.args.every(
        (arg, at) =>
          !this.program.classOf(arg) || !this.program.classOf(wanted.args[at]) || arg.name === wanted.args[at]!.name,
      )
    );
  }
}

function packagesScannedBy(program: Program, type: AppClass): string[] {
  const scan = annotated(type, 'ComponentScan', 'SpringBootApplication');
  if (!scan) return [];
  const byClass = valuesOf(scan, 'basePackageClasses').flatMap(
    (node) => program.classOf(program.typeOf(node.parts[0]!, type.place))?.file.packageName ?? [],
  );
  const named = textsOf(scan, 'value', 'basePackages', 'scanBasePackages').flatMap((list) => list.split(/[\s,;]+/));
  return [...named, ...byClass].length > 0 ? [...named, ...byClass] : [type.file.packageName];
}
