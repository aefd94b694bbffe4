import type { JavaNode } from '../../syntax/node';
import type { ClassModel, Method } from '../../types/class-model';
import type { JavaType } from '../../types/java-type';

// A class of the application goes by its qualified name, and one that is not at hand by `!` and that name.

export interface JavaFile {
  /** In the Java project, for messages. */
  readonly path: string;
  /** Under `src`, without the extension. */
  readonly output: string;
  readonly packageName: string;
  /** Qualified names by simple ones. */
  readonly imports: ReadonlyMap<string, string>;
  readonly wildcards: readonly string[];
  /** The classes of which it imports static members. */
  readonly staticImports: readonly string[];
  readonly root: JavaNode;
  /** Nested ones too, but not those within a method. */
  readonly classes: AppClass[];
  /** Those within a method, by name. */
  readonly localClasses: Map<string, AppClass>;
}

export interface Annotation {
  readonly name: string;
  /** Its qualified name, with `jakarta` for `javax`. After wildcard imports, one candidate on each line. */
  readonly qualified: string;
  readonly node: JavaNode;
  readonly args: ReadonlyMap<string, JavaNode>;
}

/** Where a name is looked up. */
export interface Place {
  readonly file: JavaFile;
  readonly owner: AppClass | null;
  /** The type variables in scope. */
  readonly variables: ReadonlyMap<string, JavaType>;
}

export interface AppClass {
  /** A template names it as `#c` and this. */
  readonly id: number;
  readonly file: JavaFile;
  readonly node: JavaNode;
  readonly kind: 'class' | 'interface' | 'enum' | 'anonymous';
  /** In TypeScript. */
  readonly name: string;
  readonly model: ClassModel;
  readonly outer: AppClass | null;
  readonly isLocal: boolean;
  /** By their names in Java. */
  readonly nested: Map<string, AppClass>;
  readonly annotations: Annotation[];
  /** With the comments, and with what Lombok or a record would add. */
  readonly members: JavaNode[];
  readonly methods: Map<JavaNode, AppMethod>;
  readonly fields: AppField[];
  place: Place;
  superclass: JavaType | null;
  /** The supertypes that cannot be translated. */
  readonly foreignSupers: JavaType[];
}

export interface Parameter {
  readonly name: string;
  readonly type: JavaType;
  readonly node: JavaNode;
  readonly annotations: readonly Annotation[];
}

export interface AppMethod extends Method {
  readonly node: JavaNode;
  readonly owner: AppClass;
  readonly place: Place;
  readonly parameters: readonly Parameter[];
  readonly annotations: Annotation[];
  /** It and those that override it or that it overrides. They share a name, and wait alike. */
  family: Family;
  /** For a constructor that its arguments do not tell from another: a further, last argument that does. */
  tag?: string;
}

export interface Family {
  readonly methods: AppMethod[];
  /** The method of a library that they override. */
  library?: Method;
}

export interface AppField {
  readonly name: string;
  readonly type: JavaType;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  readonly node: JavaNode;
  readonly declarator: JavaNode;
  readonly annotations: Annotation[];
  /** Its name in TypeScript. */
  key: string;
}

export const isAppMethod = (method: Method): method is AppMethod => 'family' in method;
export const isForeign = ({ name }: JavaType): boolean => name.startsWith('!');
export const classRef = ({ id }: AppClass): string => `#c${id}`;
export const capitalize = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** The nodes of a tree that pass a test, in the order of the source. */
export function descendants(
  node: JavaNode,
  test: (node: JavaNode, parent: JavaNode) => boolean,
  found: JavaNode[] = [],
): JavaNode[] {
  for (const child of node.children) {
    if (test(child, node)) found.push(child);
    descendants(child, test, found);
  }
  return found;
}
