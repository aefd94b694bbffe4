import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  BufferedReader,
  HttpServletRequestWrapper,
  IOException,
  LimitExceededException,
  type HttpServletRequest,
} from 'servletry';
import { decodeBody, encodeText, essenceOf } from 'servletry/internal/http';
import { BLOCK_BYTES, Spool } from 'servletry/internal/stages';
import type { SpillOptions } from './base/spill-options';
import { EditedRequest } from './http/edited-request';

/** Keeps a request's body as it is read, so that it can be read again. It can also be replaced. */
export class ContentCachingRequestWrapper extends EditedRequest {
  readonly #spool: Spool;
  #source: AsyncIterator<Buffer> | undefined;
  #pulling: Promise<void> | null = null;
  #exhausted = false;
  #replacements = 0;
  #released = false;

  constructor(request: HttpServletRequest, options: SpillOptions = {}) {
    super(request);
    this.#spool = new Spool(request.getServletContext(), options.spillThreshold);
    this.getOriginalResponse().afterCompletion(() => {
      this.#released = true;
      this.#spool.clear();
    });
  }

  /** The body from its beginning, at each call. Past `limits.uploadBytes` it fails with 413. */
  override getInputStream(): Readable {
    return Readable.from(this.#blocks(this.#replacements), { objectMode: false }).on('error', () => {});
  }

  /** The body from its beginning, at each call. */
  override getReader(): BufferedReader {
    const { bodyBytes } = this.getServletContext().getLimits();
    return new BufferedReader(this.getInputStream(), this.getCharacterEncoding(), bodyBytes);
  }

  override bytes(): Promise<Uint8Array> {
    // Use a new wrapper each time: one caches its result, which would be stale after `setContent`.
    return new WholeBodyReader(this).bytes();
  }

  /** A copy of the bytes read so far, as in Spring. To read the rest first, await `bytes()`. */
  getContentAsByteArray(): Uint8Array {
    return this.#spool.read();
  }

  /** The bytes read so far, decoded in the request's charset. */
  getContentAsString(): string {
    return decodeBody(this.#spool.read(), this.getCharacterEncoding());
  }

  /** Replaces the body and its length. A string is encoded in the request's charset. Parameters stay as they were. */
  setContent(content: Uint8Array | string): void {
    const bytes = typeof content === 'string' ? encodeText(content, this.getCharacterEncoding()) : content;
    this.#requireLive();
    // Take the container's stream, so that it parses the upload from this wrapper's body instead.
    if (essenceOf(this.getContentType()) === 'multipart/form-data') super.getInputStream();
    this.#replacements++;
    this.#exhausted = true;
    this.#spool.clear();
    this.#spool.append(bytes);
  }

  override getContentLength(): number {
    return this.getContentLengthLong();
  }

  override getContentLengthLong(): number {
    return this.#replacements > 0 ? this.#spool.size : super.getContentLengthLong();
  }

  override getHeaderNames(): string[] {
    const names = super.getHeaderNames();
    return this.#replacements === 0 || names.includes('content-length') ? names : [...names, 'content-length'];
  }

  /** @internal */
  protected editHeader(name: string): string[] | null {
    if (this.#replacements === 0) return null;
    return name === 'content-length' ? [String(this.#spool.size)] : name === 'transfer-encoding' ? [] : null;
  }

  async *#blocks(replacements: number): AsyncGenerator<Buffer> {
    for (let position = 0; ;) {
      this.#requireLive();
      if (replacements !== this.#replacements) throw new IOException('The body was replaced while it was being read');
      if (position < this.#spool.size) {
        const block = this.#spool.read(position, BLOCK_BYTES);
        position += block.length;
        yield block;
        if (block.length === BLOCK_BYTES) await nextTurn();
      } else if (this.#exhausted) return;
      else await (this.#pulling ??= this.#pull());
    }
  }

  /** Readers share one pull. A failed one stays in place, so that every later reader fails alike. */
  async #pull(): Promise<void> {
    this.#source ??= super.getInputStream()[Symbol.asyncIterator]();
    const next = await this.#source.next();
    if (next.done) this.#exhausted = true;
    if (!this.#exhausted && !this.#released) {
      const { uploadBytes } = this.getServletContext().getLimits();
      if (this.#spool.size + next.value.length > uploadBytes) {
        const message = `The request body is larger than limits.uploadBytes (${uploadBytes} bytes)`;
        throw new LimitExceededException(message, 'uploadBytes', 413);
      }
      this.#spool.append(next.value);
    }
    this.#pulling = null;
  }

  #requireLive(): void {
    if (this.#released) throw new IOException('The request has ended, and its body is gone');
  }
}

/** Overriding `getInputStream` makes a wrapper's `bytes` read through it, within the limit. */
class WholeBodyReader extends HttpServletRequestWrapper {
  override getInputStream(): Readable {
    return super.getInputStream();
  }
}
