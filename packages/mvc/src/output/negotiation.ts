import { parseAccept, PLAIN_TEXT, type MediaRange } from 'servletry/internal/http';
import { memoize } from 'servletry/internal/support';
import { XML_CONVERTER, type HttpMessageConverter, type RegisteredConverter } from './converters';

/** One way to send an object. */
export interface Offer {
  readonly type: MediaRange;
  /** The Content-Type to send. */
  readonly header: string;
  readonly converter: HttpMessageConverter;
}

/** A number or boolean under a text type, which needs no converter of the application's. */
const PRIMITIVE_CONVERTER: HttpMessageConverter = {
  getSupportedMediaTypes: () => [PLAIN_TEXT.text],
  canWrite: (value) => typeof value !== 'object',
  write: String,
};

/** The Content-Type for text of a type that was negotiated. JSON has no charset parameter. */
export function withCharset(type: MediaRange): string {
  const isText = type.type === 'text' || /(^|\+)(xml|javascript)$/.test(type.subtype);
  return isText && !type.parameters.charset ? `${type.text};charset=UTF-8` : type.text;
}

/** Chooses media types for one handler. Each method takes an Accept header, and remembers its answer. */
export class Negotiator {
  private readonly produces: readonly MediaRange[];
  private readonly writers: readonly RegisteredConverter[];

  constructor(produces: readonly MediaRange[], converters: readonly RegisteredConverter[]) {
    this.produces = produces.filter(({ specificity }) => specificity > 0).sort((a, b) => b.quality - a.quality);
    const primitives = { converter: PRIMITIVE_CONVERTER, ranges: [PLAIN_TEXT] };
    this.writers = [...converters.filter(({ converter }) => converter.write), primitives];
  }

  get isConstrained(): boolean {
    return this.produces.length > 0;
  }

  /** What both the client and `produces` allow, best first. `null` if the header is malformed. */
  readonly agreed = memoize((header): readonly MediaRange[] | null => {
    const accepted = parseAccept(header);
    if (!accepted) return null;
    const offered = this.isConstrained ? this.produces : this.writers.flatMap(({ ranges }) => ranges);
    const pairs = accepted.ranges.flatMap((wanted) =>
      offered
        .filter((type) => accepted.admits(wanted, type))
        .map((type) => ({ quality: wanted.quality, type: wanted.specificity > type.specificity ? wanted : type })),
    );
    return pairs
      .sort((a, b) => b.quality - a.quality || b.type.specificity - a.type.specificity)
      .map(({ type }) => type);
  });

  /** The ways to send an object, best first. */
  readonly offers = memoize((header): readonly Offer[] =>
    (this.agreed(header) ?? []).flatMap((type) => this.offersFor(type)),
  );

  offersFor(type: MediaRange): Offer[] {
    return this.writers.flatMap(({ converter, ranges }) => {
      const fitting = type.isConcrete
        ? [type].filter(() => ranges.some((range) => range.includes(type)))
        : ranges.filter((range) => range.isConcrete && type.includes(range));
      // An XML document names its own encoding.
      const declaresCharset = converter === XML_CONVERTER;
      return fitting.map((one) => ({ type: one, header: declaresCharset ? one.text : withCharset(one), converter }));
    });
  }

  /** For the Accept header of a 406. */
  typesFor(value: unknown): string[] {
    const capable = this.writers.filter(({ converter }) => converter.canWrite?.(value) ?? true);
    const types = this.isConstrained ? this.produces : capable.flatMap(({ ranges }) => ranges);
    return [...new Set(types.map(({ text }) => text))];
  }
}
