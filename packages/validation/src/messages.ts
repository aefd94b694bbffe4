import type { CheckContext } from 'servletry/internal/beans';
import type { ConstraintUse } from './constraint';

const PARAMETER = /\\([{}$\\])|\$\{validatedValue\}|\{([^{}]+)\}/g;
const BUILT_IN_KEY = /^(?:jakarta|javax)(\.validation\.constraints\.\w+\.message)$/;
const MAX_DEPTH = 10;

/**
 * Fills in a message's `{keys}` from the bundles and its `{attributes}`, as Bean Validation does.
 * What is filled in for a value is not looked at again, so a client's text can name no key.
 */
export function interpolate(
  template: string,
  use: ConstraintUse,
  value: unknown,
  context: CheckContext,
  depth = 0,
): string {
  return template.replace(PARAMETER, (whole, escaped?: string, key?: string) => {
    if (escaped) return escaped;
    if (key === undefined) return String(value);
    if (Object.hasOwn(use.attributes, key)) return attributeText(use.attributes[key]);
    const builtIn = BUILT_IN_KEY.exec(key)?.[1];
    const own = builtIn
      ? (context.messageFor(`jakarta${builtIn}`) ?? context.messageFor(`javax${builtIn}`))
      : context.messageFor(key);
    const text = own ?? (builtIn ? use.definition.defaultText?.(use.attributes as never) : undefined);
    return text === undefined || depth > MAX_DEPTH ? whole : interpolate(text, use, value, context, depth + 1);
  });
}

function attributeText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.join(', ')}]`;
  return (value as RegExp | null)?.source ?? String(value);
}
