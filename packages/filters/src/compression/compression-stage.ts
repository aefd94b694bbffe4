import type { HttpServletRequest, HttpServletResponse } from 'servletry';
import { bodyNotes } from 'servletry/internal';
import { essenceOf, tagsIn } from 'servletry/internal/http';
import { streamOf, type Course, type StagedBody } from 'servletry/internal/stages';
import { StageRequest } from '../base/body-filter';
import { EditedRequest } from '../http/edited-request';
import { hasCacheDirective, hasWholeBody, isEncoded, isEventStream, removeDigests } from '../http/headers';
import { APPLIED_CODING, type Coding } from './codings';
import { CompressingSink } from './compressing-sink';

/** HEAD reports the compressed length, unless the body is known to be too large to compress just for that. */
const MAX_MEASURED_BYTES = 1024 * 1024;

/** The tag of `sendFile` and of static files, which starts with the file's size. */
const FILE_TAG = /^"(\d+)-\d{15,}"$/;

/** What is worth compressing. */
export interface CompressionPolicy {
  readonly minSize: number;
  isCompressible(essence: string): boolean;
}

/**
 * A request that accepts a coding, and the decision about its response. Other bytes need another strong tag, so
 * `"v1"` leaves as `"v1--gzip"`, and the servlet sees `"v1"` again in conditions.
 */
export class CompressionStage extends StageRequest {
  readonly #coding: Coding;
  readonly #policy: CompressionPolicy;

  constructor(request: HttpServletRequest, response: HttpServletResponse, coding: Coding, policy: CompressionPolicy) {
    super(request, response);
    this.#coding = coding;
    this.#policy = policy;
  }

  /** @param size The whole body's, or -1 if more may come. */
  chooseCourse(body: StagedBody, size: number): Course {
    const { response } = this;
    if (response.isCommitted()) return 'pass';
    if (response.getStatus() === 304) this.#repeatTag(body);
    const knownSize = size < 0 || body.isOmitted ? body.declaredLength : size;
    const isTooSmall = knownSize >= 0 && !this.#isLargeEnough(knownSize);
    const isUnknown = size >= 0 && knownSize < 0;
    const out = !isTooSmall && !isUnknown && this.needsBody() ? streamOf(response) : null;
    if (!out) return 'pass';

    response.setHeader('Content-Encoding', this.#coding.name);
    response.setContentLengthLong(-1);
    // Ranges count in the plain bytes, and could not continue this body.
    response.setHeader('Accept-Ranges', null);
    removeDigests(response);
    response.setHeader('ETag', this.#codedTag());
    this.setAttribute(APPLIED_CODING, this.#coding);
    // Commit now, as the container would. An error page could otherwise mix with output still in the encoder.
    if (size < 0 && (!body.isHead || body.flushed || body.declaredLength > MAX_MEASURED_BYTES)) response.flushBuffer();
    if (size < 0 || !body.isOmitted) return new CompressingSink(this.#coding, out, body.isOmitted && body.flushed);
    body.forgetLength();
    response.flushBuffer();
    return 'pass';
  }

  protected needsBody(): boolean {
    return hasWholeBody(this.response) && this.#suits(this.response.getContentType());
  }

  protected override needsBodyOfHead(): boolean {
    const isTooLong = isEventStream(this.response) || this.#unsentSize() > MAX_MEASURED_BYTES;
    return !isTooLong && this.needsBody();
  }

  protected override editHeader(name: string, request: HttpServletRequest): string[] | null {
    // A cached copy is good only in a coding that is still acceptable.
    if (name !== 'if-none-match') return super.editHeader(name, request);
    return request.getHeaders(name).map((line) => line.replaceAll(`--${this.#coding.name}"`, '"'));
  }

  #suits(type: string | null): boolean {
    const { response } = this;
    if (type === null || isEncoded(response) || hasCacheDirective(response, 'no-transform')) return false;
    return this.#policy.isCompressible(essenceOf(type));
  }

  #isLargeEnough(size: number): boolean {
    return size >= Math.max(this.#policy.minSize, 1);
  }

  #unsentSize(): number {
    return bodyNotes(this).unsentSize;
  }

  #codedTag(): string | null {
    return this.response.getHeader('ETag')?.replace(/^(".*)"$/, `$1--${this.#coding.name}"`) ?? null;
  }

  /** Sets a 304's ETag: that of the client's copy, or else that of the copy it would get, or none if unknown. */
  #repeatTag(body: StagedBody): void {
    const coded = this.#codedTag();
    if (coded === null || coded === this.response.getHeader('ETag')) return;
    const known = (tagsIn(this.getRequest(), 'If-None-Match') ?? []).map((tag) => tag.replace(/^W\//, ''));
    const isCoded = known.length > 0 ? known.includes(coded) : this.#wouldCompress(body);
    if (isCoded !== false) this.response.setHeader('ETag', isCoded ? coded : null);
  }

  /** `null` if there is no telling. */
  #wouldCompress({ declaredLength }: StagedBody): boolean | null {
    const fileSize = FILE_TAG.exec(this.response.getHeader('ETag') ?? '')?.[1];
    const size = [this.#unsentSize(), declaredLength, Number(fileSize)].find((one) => one > 0 || fileSize === `${one}`);
    if (size !== undefined && !this.#isLargeEnough(size)) return false;
    const type = this.expectedType();
    if (type !== null && !this.#suits(type)) return false;
    return type === null || size === undefined ? null : true;
  }
}

/** A change may be made on the strength of any coding's tag, whatever this request accepts. */
export class PlainlyTaggedRequest extends EditedRequest {
  protected editHeader(name: string, request: HttpServletRequest): string[] | null {
    return name === 'if-match' ? request.getHeaders(name).map((line) => line.replace(/--(br|gzip)"/g, '"')) : null;
  }
}
