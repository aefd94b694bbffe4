import { Readable } from 'node:stream';
import { ServletOutputStream, type Class } from 'servletry';
import { parseMediaRange } from 'servletry/internal/http';
import { describeValue, type Problems } from 'servletry/internal/support';
import type { HttpMessageConverter } from 'servletry/mvc';
import type { RegisteredConverter } from 'servletry/mvc/internal';
import { consumedTypes, producedTypes } from './annotations';
import type { MultivaluedMap } from './response';

/** A `@Provider` that reads entities, in the types of its `@Consumes`. `annotations` is always empty. */
export interface MessageBodyReader<T> {
  isReadable(type: unknown, genericType: unknown, annotations: readonly never[], mediaType: string): boolean;
  readFrom(
    type: unknown,
    genericType: unknown,
    annotations: readonly never[],
    mediaType: string,
    httpHeaders: MultivaluedMap,
    entityStream: Readable,
  ): T | Promise<T>;
}

/** A `@Provider` that writes entities, in the types of its `@Produces`. `annotations` is always empty. */
export interface MessageBodyWriter<T> {
  isWriteable(type: unknown, genericType: unknown, annotations: readonly never[], mediaType: string): boolean;
  writeTo(
    entity: T,
    type: unknown,
    genericType: unknown,
    annotations: readonly never[],
    mediaType: string,
    httpHeaders: MultivaluedMap,
    entityStream: ServletOutputStream,
  ): void | Promise<void>;
}

/** The provider's reader and writer, if it is either, as the engine's converters. */
export function convertersOf(
  provider: Partial<MessageBodyReader<unknown> & MessageBodyWriter<unknown>>,
  type: Class,
  problems: Problems,
): RegisteredConverter[] {
  const converters: RegisteredConverter[] = [];
  const add = (
    declared: readonly unknown[] = ['*/*'],
    methods: Omit<HttpMessageConverter, 'getSupportedMediaTypes'>,
  ): void => {
    const texts = declared.flatMap((list) => String(list).split(/\s*,\s*/));
    const ranges = texts.flatMap((text) => parseMediaRange(text) ?? []);
    if (ranges.length < texts.length)
      problems.add(
        'INVALID_MEDIA_TYPE',
        `A media type of ${describeValue(type)} is not valid.`,
        'Write it like text/csv.',
      );
    converters.push({ converter: { getSupportedMediaTypes: () => texts, ...methods }, ranges });
  };
  if (provider.readFrom && provider.isReadable) {
    const consumed = consumedTypes.ofClass(type);
    add(consumed, {
      canRead: (wanted, mediaType) =>
        (mediaType === undefined ? (consumed ?? ['*/*']) : [mediaType]).some((one) =>
          provider.isReadable!(wanted, wanted, [], String(one)),
        ),
      async read(message, wanted) {
        const stream = Readable.from([await message.bytes()], { objectMode: false });
        return provider.readFrom!(wanted, wanted, [], message.contentType, message.getHeaders!(), stream);
      },
    });
  }
  if (provider.writeTo && provider.isWriteable) {
    add(producedTypes.ofClass(type), {
      canWrite: (entity, mediaType = '*/*') =>
        provider.isWriteable!(Object(entity).constructor, Object(entity).constructor, [], mediaType.split(';')[0]!),
      async write(entity, mediaType, headers) {
        const chunks: Buffer[] = [];
        const out = new ServletOutputStream({
          write: (chunk: Buffer, _encoding, done) => (chunks.push(chunk), done()),
        });
        await provider.writeTo!(
          entity,
          Object(entity).constructor,
          Object(entity).constructor,
          [],
          mediaType,
          headers!,
          out,
        );
        return Buffer.concat(chunks);
      },
    });
  }
  return converters;
}
