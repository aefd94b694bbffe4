import { hostOf } from 'servletry/internal';
import { bindingResultOf, EscapedErrors, formatField, localeOf, messageSourceOf } from 'servletry/mvc/internal';
import type { MessageSourceResolvable } from 'servletry/mvc';
import { JspException } from '../api/tags';
import { libraryOf, type TagDefinition } from '../compile/definitions';
import { asString } from '../el/coerce';
import { member } from '../el/members';
import { htmlOf, plainText, type Text } from '../runtime/markup';
import type { Page } from '../runtime/page';
import { fillMessage } from '../tags/localization';
import { deliver, parentTag, runtimeTag, type Stores } from '../tags/runtime-tag';
import { isAbsolute, urlMarkup, type Parameters } from '../tags/urls';
import { BindStatus, listOf, NESTED_PATH, nestedPathOf } from './bind-status';
import { EscapedStatus, escaperFor } from './escaped-status';
import { DEFAULT_ESCAPE, escapeScript, springEscape, wantsEscape, type Escapable } from './html';

const OUTPUT = 'var scope htmlEscape:boolean javaScriptEscape:boolean';

interface OutputTag extends Stores, Escapable {
  javaScriptEscape?: boolean;
}

interface MessageTag extends OutputTag {
  code?: string;
  text?: string;
  message?: MessageSourceResolvable;
  arguments?: unknown;
  argumentSeparator?: string;
  nested?: unknown[];
}

interface UrlTag extends OutputTag {
  value: string;
  context?: string;
  parameters?: Parameters;
}

/** Applies the escapes that the tag asks for. Without any, the page's own escaping applies. */
function output(page: Page, tag: OutputTag, value: Text): void {
  const isEscaped = wantsEscape(page, tag, false);
  if (!isEscaped && !tag.javaScriptEscape) return deliver(page, tag, value);
  const text = isEscaped ? springEscape(page, String(value)) : String(value);
  const html = isEscaped ? text : htmlOf(value);
  deliver(
    page,
    tag,
    tag.javaScriptEscape ? page.out.markup(escapeScript(text), escapeScript(html)) : page.out.markup(text),
  );
}

function message(page: Page, tag: MessageTag): Text {
  const [source, locale] = [messageSourceOf(hostOf(page.getServletContext())), localeOf(page.request)];
  if (tag.message) return source.getMessage(tag.message, locale);
  const given = plainText(tag.arguments) ?? '';
  const listed =
    typeof given === 'string'
      ? given === ''
        ? []
        : given.split(tag.argumentSeparator ?? ',')
      : (listOf(given) ?? [given]);
  const pattern = tag.code ? source.resolveCode(tag.code, locale) : null;
  if (pattern !== null) return fillMessage(page, pattern, [...listed, ...(tag.nested ?? [])], locale.baseName);
  // A default may come from an expression, so it is no markup.
  return tag.text === undefined
    ? source.getMessage(tag.code ?? '', [], locale)
    : String(fillMessage(page, tag.text, [...listed, ...(tag.nested ?? [])], locale.baseName));
}

const encodeExcept = (text: string, kept: RegExp): string =>
  text.replace(/[^\w.~!$'()*,:@-]/gu, (char) =>
    kept.test(char) ? char : encodeURIComponent(Buffer.from(char).toString()),
  );

function url(page: Page, { value, context, parameters = [] }: UrlTag): string {
  const base =
    isAbsolute(value) || !value.startsWith('/')
      ? ''
      : (context?.replace(/\/$/, '').replace(/^(?=[^/])/, '/') ?? page.request.getContextPath());
  const used = new Set<string>();
  const path = value.replace(/\{(\/?)([^{}]+)\}/g, (whole, isSegment: string, name: string) => {
    const found = parameters.find(([key]) => key === name);
    if (found) used.add(name);
    return found ? encodeExcept(found[1], isSegment ? /[&+;=]/ : /[&+;=/]/) : whole;
  });
  const query = parameters
    .filter(([name]) => name !== '' && !used.has(name))
    .map((pair) => pair.map((part) => encodeExcept(part, /[/?;]/)).join('='));
  return base + path + (query.length > 0 ? (path.includes('?') ? '&' : '?') + query.join('&') : '');
}

/** A tag that gives its body a request attribute, and puts the old one back. `undefined` skips the body. */
function exposing<A>(attributes: string, name: string, valueFor: (page: Page, tag: A) => unknown): TagDefinition {
  return runtimeTag<A & { outer?: unknown; shadow?: unknown }>({
    attributes,
    body: 'printed',
    start(page, tag) {
      const value = valueFor(page, tag);
      if (value === undefined) return false;
      [tag.outer, tag.shadow] = [page.request.getAttribute(name), page.variables.get(name)];
      page.variables.delete(name);
      page.request.setAttribute(name, value);
      return true;
    },
    leave(page, { outer, shadow }) {
      page.request.setAttribute(name, outer);
      page.setAttribute(name, shadow);
    },
  });
}

/** `spring:eval`, for the property paths that it is mostly used to format. */
function evaluate(page: Page, tag: OutputTag & { expression: string }): void {
  const [name = '', ...keys] = tag.expression.trim().split('.');
  const value = keys.reduce(member, page.find(name));
  if (tag.var !== undefined) return deliver(page, tag, value);
  const errors = keys.length > 0 && !page.variables.has(name) ? bindingResultOf(page.request, name) : null;
  output(page, tag, asString(errors ? formatField(errors, keys.join('.'), value) : value));
}

const EVAL = runtimeTag({ attributes: `expression!= ${OUTPUT}`, body: 'empty', end: evaluate });

export const SPRING = libraryOf({
  message: runtimeTag<MessageTag>({
    attributes: `code text message:any arguments:any argumentSeparator ${OUTPUT}`,
    kind: 'arguments',
    end: (page, tag) => output(page, tag, message(page, tag)),
  }),
  argument: runtimeTag<{ value?: unknown }>({
    attributes: 'value:any',
    end(page, tag, body) {
      (parentTag<MessageTag>(page, 'arguments', '<spring:argument> belongs in <spring:message>').nested ??= []).push(
        'value' in tag ? tag.value : body?.trim(),
      );
    },
  }),
  url: runtimeTag<UrlTag>({
    attributes: `value! context ${OUTPUT}`,
    kind: 'springUrl',
    end: (page, tag) => output(page, tag, urlMarkup(page, url(page, tag))),
  }),
  param: runtimeTag<{ name: string; value?: string }>({
    attributes: 'name! value',
    end(page, { name, value }, body) {
      (parentTag<UrlTag>(page, 'springUrl', '<spring:param> belongs in <spring:url>').parameters ??= []).push([
        name,
        value ?? body?.trim() ?? '',
      ]);
    },
  }),
  bind: exposing<Escapable & { path: string; ignoreNestedPath?: boolean }>(
    'path! ignoreNestedPath:boolean htmlEscape:boolean',
    'status',
    (page, tag) => {
      const [{ path }, nested] = [tag, tag.ignoreNestedPath ? '' : nestedPathOf(page)];
      const Status = wantsEscape(page, tag, false) ? EscapedStatus : BindStatus;
      return new Status(page, path.startsWith(nested) || `${path}.` === nested ? path : nested + path);
    },
  ),
  hasBindErrors: exposing<Escapable & { name: string }>('name! htmlEscape:boolean', 'errors', (page, tag) => {
    const errors = bindingResultOf(page.request, tag.name);
    if (!errors?.hasErrors()) return undefined;
    return wantsEscape(page, tag, false) ? new EscapedErrors(errors, escaperFor(page)) : errors;
  }),
  nestedPath: exposing<{ path: string }>(
    'path!',
    NESTED_PATH,
    (page, { path }) => nestedPathOf(page) + path.replace(/(?<=[^.])$/, '.'),
  ),
  htmlEscape: runtimeTag<{ defaultHtmlEscape: boolean }>({
    attributes: 'defaultHtmlEscape:boolean!',
    body: 'printed',
    start: ({ request }, tag) => request.setAttribute(DEFAULT_ESCAPE, tag.defaultHtmlEscape),
  }),
  escapeBody: runtimeTag<OutputTag>({
    attributes: 'htmlEscape:boolean javaScriptEscape:boolean',
    end: (page, tag, body) => output(page, tag, body ?? ''),
  }),
  transform: runtimeTag<OutputTag & { value: unknown }>({
    attributes: `value:any! ${OUTPUT}`,
    body: 'empty',
    end(page, tag) {
      const status = page.request.getAttribute('status');
      if (!(status instanceof BindStatus)) throw new JspException('<spring:transform> belongs in <spring:bind>');
      output(page, tag, status.display(tag.value));
    },
  }),
  eval: {
    ...EVAL,
    generate(site) {
      if (!/^\s*\w+(\.\w+)*\s*$/.test(site.literal('expression') ?? ''))
        throw site.error('takes only a path such as pet.birthDate. Write anything else in EL');
      return EVAL.generate(site);
    },
  },
});
