import { Readable } from 'node:stream';
import { BufferedReader } from '../api/buffered-reader';
import { withJavaMethods } from '../api/input-stream';
import type { Part } from '../api/part';
import type { ServletRequest } from '../api/request';
import { decodedBody, HEAP_BYTES } from '../api/whole-body';
import type { Exchange } from '../connector/exchange';
import { IllegalStateException, ServletException } from '../errors/exceptions';
import { refuseWith } from '../errors/refusal';
import { clientCharset, decodeText, requireCharset } from '../http/charsets';
import { codingsOf, decodedStream } from '../http/content-coding';
import { firstHeader } from '../http/header-list';
import { parseContentType, type ParsedContentType } from '../http/media-type';
import { addEncoded, addParameter, checkParameterCount, countEncoded, type Parameters } from '../http/parameters';
import type { Field, Upload } from '../multipart/upload';
import { lazy } from '../support/memoize';
import { andThen, guarded, type MaybePromise } from '../support/promises';
import type { RequestHost } from './request-host';

const sources = lazy(() => require('./body-source') as typeof import('./body-source'));

export function declaredLength({ rawHeaders }: Exchange): number {
  return Number(firstHeader(rawHeaders, 'Content-Length') ?? -1);
}

/** A request's body, in whichever way it is read, and the parameters that come from it and from the query. */
export class RequestContent {
  private readonly type: ParsedContentType | null;
  private chosenCharset: string | null = null;
  private whole: MaybePromise<Buffer> | null = null;
  private form = '';
  private fields: readonly Field[] | null = null;
  private stream: Readable | null = null;
  private reader: BufferedReader | null = null;
  private parsed: Parameters | null = null;
  private upload: Upload | null = null;
  private parts: Promise<Part[]> | null = null;
  private uploadFailure: { error: unknown } | null = null;

  constructor(
    private readonly host: RequestHost,
    private readonly query: string,
  ) {
    const type = firstHeader(host.exchange.rawHeaders, 'Content-Type');
    this.type = type === null ? null : parseContentType(type);
  }

  get charset(): string {
    return this.chosenCharset ?? this.type?.charset ?? this.host.deployment.requestCharset;
  }

  set charset(charset: string) {
    if (this.reader) return;
    requireCharset(charset);
    this.chosenCharset = charset;
  }

  get isMultipart(): boolean {
    return this.type?.essence === 'multipart/form-data';
  }

  /** Reads a form ahead of the filters, so that `getParameter` need not wait, and refuses too many parameters. */
  prepare(): void | Promise<void> {
    if (this.host.exchange.method !== 'POST' || this.type?.essence !== 'application/x-www-form-urlencoded') {
      return this.checkCount(0);
    }
    return andThen(this.collect(), (bytes) =>
      andThen(decodedBody(bytes, this.host.request), (body) => {
        this.host.claimHeap(body.length * (1 + HEAP_BYTES.character));
        this.form = body.toString('latin1');
        this.parsed = null;
        this.checkCount(0);
      }),
    );
  }

  inputStream(): Readable {
    if (this.reader) throw new IllegalStateException('getReader() has already been called for this request');
    return (this.stream ??= withJavaMethods(this.open(), this.host.request));
  }

  bufferedReader(): BufferedReader {
    if (this.stream) throw new IllegalStateException('getInputStream() has already been called for this request');
    const { bodyBytes } = this.host.deployment.limits;
    return (this.reader ??= new BufferedReader(this.openDecoded(), clientCharset(this.charset), bodyBytes));
  }

  bytes(): Promise<Buffer> {
    if (this.whole) return Promise.resolve(this.whole);
    if (!this.stream && !this.reader && !this.upload) return guarded(Promise.resolve(this.collect()));
    return guarded(Promise.reject(this.alreadyRead()));
  }

  parameters(): Parameters {
    if (this.uploadFailure) throw this.uploadFailure.error;
    if (this.isMultipart && !this.parts && this.host.deployment.development && this.host.multipartSettings()) {
      this.host.log.warn(
        'parameters',
        'read parameters before the multipart body was parsed, so its fields are missing. Await req.getParts() first.',
      );
    }
    return (this.parsed ??= this.decodeParameters());
  }

  /** @param outer The request as the servlet sees it: a wrapper may replay a body that a filter has read. */
  getParts(settings = this.host.multipartSettings(), outer?: ServletRequest): Promise<Part[]> {
    if (this.parts) return this.parts;
    if (!settings) {
      return Promise.reject(
        new IllegalStateException('The servlet takes no uploads: decorate it with @MultipartConfig'),
      );
    }
    if (!this.type?.essence.startsWith('multipart/')) {
      const message = `The request's Content-Type is ${this.type?.essence ?? 'missing'}, not multipart/form-data`;
      return Promise.reject(refuseWith(415, new ServletException(message)));
    }
    const { Upload } = require('../multipart/upload') as typeof import('../multipart/upload');
    const { deployment, tempFolder, context } = this.host;
    return (this.parts = this.parse(new Upload(settings, deployment.limits, tempFolder, context.getLogger()), outer));
  }

  /** Clears a failed upload, so that its error page can still read the query's parameters. */
  forgetUploadFailure(): void {
    this.uploadFailure = null;
  }

  /** Stops reading, and removes temporary files. */
  release(): void | Promise<void> {
    this.stream?.destroy();
    this.reader?.destroy();
    return this.upload?.cleanUp();
  }

  private async parse(upload: Upload, outer: ServletRequest | undefined): Promise<Part[]> {
    const { exchange } = this.host;
    try {
      const replay = this.stream || this.reader ? outer?.getInputStream() : this.openDecoded();
      if (!replay || replay.readableDidRead) throw this.alreadyRead();
      this.upload = upload;
      const { parts, fields } = await upload.parse({
        contentType: firstHeader(exchange.rawHeaders, 'Content-Type') ?? '',
        contentLength: declaredLength(exchange),
        charset: this.charset,
        body: () => replay,
      });
      this.checkCount(fields.length);
      this.host.claimHeap(fields.reduce((sum, { bytes }) => sum + bytes.length * HEAP_BYTES.character, 0));
      // As in Tomcat, only a form's parts are parameters too.
      if (this.isMultipart) this.fields = fields;
      this.parsed = null;
      return parts;
    } catch (error) {
      this.uploadFailure = { error };
      throw error;
    }
  }

  private decodeParameters(): Parameters {
    const parameters: Parameters = new Map();
    if (this.query !== '') addEncoded(parameters, this.query, 'UTF-8');
    if (this.form !== '') addEncoded(parameters, this.form, clientCharset(this.charset));
    for (const { name, bytes, charset } of this.fields ?? []) {
      addParameter(parameters, name, decodeText(bytes, charset ?? this.charset));
    }
    return parameters;
  }

  private checkCount(fields: number): void {
    const limit = this.host.deployment.limits.parameters;
    if (this.query.length + this.form.length + fields <= limit) return;
    checkParameterCount(countEncoded(this.query, limit) + countEncoded(this.form, limit) + fields, limit);
  }

  private collect(): MaybePromise<Buffer> {
    const { exchange, deployment } = this.host;
    return (this.whole = sources().collectBody(exchange, declaredLength(exchange), deployment.limits.bodyBytes));
  }

  private openDecoded(): Readable {
    return decodedStream(this.open(), codingsOf(this.host.request));
  }

  private open(): Readable {
    const { whole } = this;
    // As in Java, nothing is left to read after the parts.
    if (this.upload) return Readable.from([], { objectMode: false });
    if (!whole) return new (sources().BodyStream)(this.host.exchange, this.host.request);
    const replay = async function* (): AsyncGenerator<Buffer> {
      yield await whole;
    };
    return Readable.from(replay(), { objectMode: false }).on('error', () => {});
  }

  private alreadyRead(): Error {
    const call = this.upload ? 'getParts()' : this.reader ? 'getReader()' : 'getInputStream()';
    return new IllegalStateException(`The body has already been read through ${call}`);
  }
}
