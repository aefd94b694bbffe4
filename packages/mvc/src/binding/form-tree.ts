import type { Limits } from 'servletry';
import { HttpMessageNotReadableException } from '../http/exceptions';
import type { MultipartFile } from './multipart-file';
import { isForbiddenKey } from './shape';

/** The parameters under one path, such as `items[0]`. */
export class FormNode {
  /** What was sent for this very path. */
  texts: string[] | null = null;
  files: MultipartFile[] | null = null;
  /** `!field`: what to use if the field itself is absent. */
  fallback: readonly string[] | null = null;
  readonly children = new Map<string, FormNode>();

  /** `null`, in a node without children, means that only the checkbox marker `_field` was sent. */
  get values(): readonly string[] | null {
    return this.texts ?? this.fallback;
  }

  child(key: string): FormNode {
    if (!this.children.has(key)) this.children.set(key, new FormNode());
    return this.children.get(key)!;
  }
}

/** Sorts parameters by their paths. Those that name a prototype are left out. */
export function formTree(
  parameters: Iterable<[string, readonly string[]]>,
  files: readonly MultipartFile[],
  limits: Readonly<Limits>,
): FormNode {
  const root = new FormNode();
  let steps = 0;
  const nodeAt = (path: string): FormNode | null => {
    const keys = keysOf(path, limits.nesting + 1);
    if (keys.length > limits.nesting) {
      const reason = `The field "${keys[0]}" is nested deeper than limits.nesting (${limits.nesting})`;
      throw new HttpMessageNotReadableException(reason);
    }
    // Each step makes an object, so a small body must not ask for millions.
    if ((steps += keys.length) > limits.parameters * STEPS_PER_PARAMETER + limits.nesting) throw tooManyValues(limits);
    return keys.length === 0 || keys.some(isForbiddenKey) ? null : keys.reduce((node, key) => node.child(key), root);
  };
  for (const [name, values] of parameters) {
    const node = nodeAt(name.startsWith('!') ? name.slice(1) : name);
    if (!node) continue;
    if (name.startsWith('!')) node.fallback = values;
    else for (const value of values) (node.texts ??= []).push(value);
    // A field may itself start with an underscore, so a marker counts as both.
    if (name.startsWith('_') && !isForbiddenKey(keysOf(name, 1)[0]!)) nodeAt(name.slice(1));
  }
  for (const file of files) {
    const node = nodeAt(file.getName());
    if (node) (node.files ??= []).push(file);
  }
  return root;
}

const STEPS_PER_PARAMETER = 10;

export function tooManyValues({ parameters }: Readonly<Limits>): Error {
  return new HttpMessageNotReadableException(
    `The form makes more values than limits.parameters (${parameters}) allows`,
  );
}

/** `a.b[0]['c.d']` gives a, b, 0 and c.d. `tags[]` gives just tags. */
function keysOf(path: string, most: number): string[] {
  const keys: string[] = [];
  for (const [plain, bracketed] of path.matchAll(/\[([^[\]]+)\]|[^.[\]]+/g)) {
    if (keys.push(bracketed === undefined ? plain : bracketed.replace(/^(['"])(.*)\1$/s, '$2')) === most) break;
  }
  return keys;
}
