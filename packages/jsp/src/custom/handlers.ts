import type { Class } from 'servletry';
import { hostOf } from 'servletry/internal';
import { andThen, isThenable, type MaybePromise } from 'servletry/internal/support';
import { isWritable, setProperty, unboxed, type Steps } from 'servletry/java/internal/runtime';
import { BodyTagSupport, TagSupport, type BodyContent, type SimpleTagSupport } from '../api/tags';
import { EACH_TURN, type TagDefinition, type TagSite } from '../compile/definitions';
import { fitted } from '../el/members';
import type { Fragment } from '../runtime/fragment';
import { htmlOf, type Text } from '../runtime/markup';
import type { Page } from '../runtime/page';

type Pairs = readonly (readonly [string, unknown])[];

interface DynamicAttributes {
  setDynamicAttribute?(uri: null, name: string, value: unknown): void;
}

function makeHandler(type: Class, page: Page, parent: object | null, declared: Pairs, dynamic: Pairs): object {
  const handler = hostOf(page.getServletContext()).create(type) as Partial<SimpleTagSupport & TagSupport> &
    DynamicAttributes;
  handler.setJspContext?.(page);
  handler.setPageContext?.(page);
  handler.setParent?.(parent);
  for (const [name, value] of [...declared, ...dynamic]) {
    if (handler.setDynamicAttribute && !isWritable(handler, name))
      handler.setDynamicAttribute(null, name, unboxed(value));
    else setProperty(handler, name, fitted(handler, name, value));
  }
  return handler;
}

function* runSimpleTag(handler: SimpleTagSupport, body: Fragment | null): Steps {
  handler.setJspBody(body);
  const result = handler.doTag();
  if (isThenable(result)) yield result;
  if (body) yield* body.requireIdle();
}

/** Takes a `TagSupport` through its life cycle. */
class ClassicRun implements BodyContent {
  isBuffered = false;
  #text = '';

  constructor(
    private readonly handler: TagSupport,
    private readonly page: Page,
  ) {}

  /** Whether to run the body. */
  start(hasBody: boolean): MaybePromise<boolean> {
    const { handler } = this;
    return andThen(handler.doStartTag(), (verdict) => {
      if (!hasBody || verdict === TagSupport.SKIP_BODY) return false;
      if (handler instanceof BodyTagSupport && verdict !== TagSupport.EVAL_BODY_INCLUDE) {
        this.isBuffered = true;
        handler.setBodyContent(this);
        handler.doInitBody();
      }
      return true;
    });
  }

  collect(body: Text): void {
    this.#text += this.page.out.isEscaping ? htmlOf(body) : String(body);
  }

  getString(): string {
    return this.#text;
  }

  clearBody(): void {
    this.#text = '';
  }

  writeOut(out: { write(text: string): unknown }): void {
    out.write(this.#text);
  }

  getEnclosingWriter(): Page['out'] {
    return this.page.out;
  }
}

/** @param rules What a TLD says of the tag. Without one, the class's properties are its attributes. */
export function handlerTag(
  type: Class,
  rules: Omit<TagDefinition, 'generate'> = { attributes: null, body: 'jsp' },
): TagDefinition {
  const generate = (site: TagSite): string => {
    const { writer, node, body } = site;
    if (!rules.attributes) checkProperties(type, site);
    const handler = writer.temporary();
    const args = [
      writer.constant(type),
      '$p',
      writer.parents.at(-1) ?? 'null',
      site.pairs('declared'),
      site.pairs('dynamic'),
    ];
    const made = `const ${handler} = ${writer.constant(makeHandler)}(${args.join(', ')});\n`;
    const isSimple = 'doTag' in type.prototype;
    writer.parents.push(handler);
    const inner = isSimple ? site.fragment() : writer.nodes(body);
    writer.parents.pop();
    if (isSimple) return `${made}yield* ${writer.constant(runSimpleTag)}(${handler}, ${inner});`;
    const [run, here] = [writer.temporary(), writer.mark(node.place)];
    const steps = `const ${run} = new ${writer.constant(ClassicRun)}(${handler}, $p);
      if (${writer.wait(`${run}.start(${body.length > 0})`)}) do {
        ${EACH_TURN}if (${run}.isBuffered) $o.push();
        try {\n${inner}} finally { if (${run}.isBuffered) ${run}.collect($o.pop()); }
        ${here}
      } while (${writer.wait(`${handler}.doAfterBody()`)} === ${TagSupport.EVAL_BODY_AGAIN});
      if (${writer.wait(`${handler}.doEndTag()`)} === ${TagSupport.SKIP_PAGE}) ${writer.endPage}`;
    return made + withCleanUp(steps, type, handler, site);
  };
  return { ...rules, generate };
}

/** Adds the calls of Java's `TryCatchFinally`, and `release`, for a class that has those methods. */
function withCleanUp(steps: string, { prototype }: Class, handler: string, { writer }: TagSite): string {
  const call = (method: string, argument = ''): string => `${writer.wait(`${handler}.${method}(${argument})`)};`;
  const error = writer.temporary();
  if ('doCatch' in prototype) steps = `try {\n${steps}\n} catch (${error}) { ${call('doCatch', error)} }`;
  for (const method of ['doFinally', 'release'])
    if (method in prototype) steps = `try {\n${steps}\n} finally { ${call(method)} }`;
  return steps;
}

function checkProperties(type: Class, site: TagSite): void {
  if (!('doTag' in type.prototype || 'doStartTag' in type.prototype))
    throw site.error('has a class that extends neither SimpleTagSupport nor TagSupport');
  let sample: DynamicAttributes;
  try {
    sample = new type();
  } catch {
    // It needs its dependencies. A wrong attribute then shows when the tag runs.
    return;
  }
  const unknown = [...site.node.attributes.keys()].find((name) => !isWritable(sample, name));
  if (unknown !== undefined && !sample.setDynamicAttribute)
    throw site.error(`has no attribute ${unknown}: ${type.name} has no such field or setter`);
}
