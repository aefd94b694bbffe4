import { parse } from 'content-type';
import { memoize } from '../support/memoize';
import { isToken } from './syntax';

/** A media type, which may have wildcards. */
export class MediaRange {
  /** `type/subtype` in lower case. */
  readonly essence: string;
  /** 2 for a concrete type, 1 with a wildcard in the subtype, 0 for anything. */
  readonly specificity: number;

  constructor(
    readonly type: string,
    readonly subtype: string,
    /** Without `q` and `qs`. */
    readonly parameters: Readonly<Record<string, string>>,
    /** `q` in a request, `qs` in a mapping. */
    readonly quality: number,
    /** As it would be sent in a Content-Type. */
    readonly text: string,
  ) {
    this.essence = `${type}/${subtype}`;
    this.specificity = type === '*' ? 0 : subtype.startsWith('*') ? 1 : 2;
  }

  get isConcrete(): boolean {
    return this.specificity === 2;
  }

  get isJson(): boolean {
    return this.subtype === 'json' || this.subtype.endsWith('+json');
  }

  includes(other: MediaRange): boolean {
    if (this.type === '*') return true;
    if (this.type !== other.type) return false;
    if (this.subtype === '*' || this.subtype === other.subtype) return true;
    return this.subtype.startsWith('*+') && other.subtype.endsWith(this.subtype.slice(1));
  }

  /** One includes the other, and they differ in no parameter that both have, the charset aside. */
  isCompatibleWith(other: MediaRange): boolean {
    return (this.includes(other) || other.includes(this)) && this.agreesWith(other);
  }

  agreesWith(other: MediaRange): boolean {
    for (const name in this.parameters) {
      const theirs = other.parameters[name];
      if (name === 'charset' || theirs === undefined) continue;
      if (theirs.toLowerCase() !== this.parameters[name]!.toLowerCase()) return false;
    }
    return true;
  }
}

/** `null` if the text is no media type. */
export const parseMediaRange = memoize((text): MediaRange | null => {
  const { type: essence, parameters: all } = parse(text);
  // Java's HttpURLConnection sends a lone star.
  const [type = '', subtype = '', extra] = (essence === '*' ? '*/*' : essence).split('/');
  if (!isToken(type) || !isToken(subtype) || extra !== undefined || (type === '*' && subtype !== '*')) return null;
  const { q, qs, ...parameters } = all;
  const weight = q ?? qs ?? '1';
  if (!/^(\d+\.?\d*|\.\d+)$/.test(weight) || Number(weight) > 1) return null;
  return new MediaRange(type, subtype, parameters, Number(weight), text.replace(/;\s*qs?=[^;]*/gi, '').trim());
});

export const ANY_TYPE = parseMediaRange('*/*')!;
export const OCTET_STREAM = parseMediaRange('application/octet-stream')!;
export const PLAIN_TEXT = parseMediaRange('text/plain')!;

/** An Accept header, taken apart. */
export class Accepted {
  /** Best first. */
  readonly ranges: readonly MediaRange[];
  private readonly refused: readonly MediaRange[];

  constructor(all: readonly MediaRange[]) {
    this.refused = all.filter(({ quality }) => quality === 0);
    this.ranges = all
      .filter(({ quality }) => quality > 0)
      .sort((a, b) => b.quality - a.quality || b.specificity - a.specificity);
  }

  /** Whether `range`, one of the accepted, lets `type` through: a narrower range with `q=0` does not. */
  admits(range: MediaRange, type: MediaRange): boolean {
    if (!range.isCompatibleWith(type)) return false;
    return !this.refused.some((refused) => refused.specificity > range.specificity && refused.includes(type));
  }

  allows(type: MediaRange): boolean {
    return this.ranges.some((range) => this.admits(range, type));
  }
}

/** `null` if the header is malformed. An empty one accepts anything. */
export const parseAccept = memoize((header): Accepted | null => {
  const ranges: MediaRange[] = [];
  for (let start = 0; start < header.length;) {
    const end = parse(header, { comma: true, start }).index;
    const text = header.slice(start, end).trim();
    start = end + 1;
    if (text === '') continue;
    const range = parseMediaRange(text);
    if (!range) return null;
    ranges.push(range);
  }
  return new Accepted(ranges.length > 0 ? ranges : [ANY_TYPE]);
});

/** Tests a media type against patterns such as `text/html`, `text/*` and `application/*+json`. */
export function mediaTypeMatcher(patterns: readonly string[]): (type: string) => boolean {
  const ranges = patterns.flatMap((pattern) => parseMediaRange(pattern) ?? []);
  return (type) => {
    const parsed = parseMediaRange(type);
    return parsed !== null && ranges.some((range) => range.includes(parsed));
  };
}
