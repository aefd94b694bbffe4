import { IllegalStateException, type HttpServletRequest, type HttpServletResponse } from 'servletry';
import { essenceOf, isRead } from 'servletry/internal/http';
import type { StagedBody } from 'servletry/internal/stages';
import { StageRequest } from '../base/body-filter';
import { APPLIED_CODING, type Coding } from '../compression/codings';
import { hasWholeBody, isEncoded, isEventStream, removeDigests } from '../http/headers';
import { answerConditions, entityTagOf } from '../http/validators';
import { decodeForEditing } from './editable-text';

/** What to rewrite, and how. */
export interface TransformPolicy {
  readonly filterName: string;
  readonly maxSize: number;
  isChosen(essence: string): boolean;
  transform(text: string, request: HttpServletRequest, response: HttpServletResponse): Promise<string>;
}

/** Headers that are hidden from the servlet, which would evaluate them against the body before its rewrite. */
const ABOUT_THE_NEW_BODY = ['range', 'if-range', 'if-match', 'if-none-match', 'if-modified-since'];

/** A request whose response may be rewritten, and the rewriting. */
export class TransformStage extends StageRequest {
  readonly #policy: TransformPolicy;

  constructor(request: HttpServletRequest, response: HttpServletResponse, policy: TransformPolicy) {
    super(request, response);
    this.#policy = policy;
  }

  needsBody(): boolean {
    return hasWholeBody(this.response) && this.#suits(this.response.getContentType());
  }

  async rewrite(body: StagedBody): Promise<void> {
    const { response } = this;
    if (!this.needsBody()) return;
    let bytes: Buffer | null = null;
    if (body.isOmitted) body.forgetLength();
    else {
      bytes = await this.#rewritten(body);
      if (!bytes) return answerConditions(this.getRequest(), response);
      body.spool.clear();
      body.spool.append(bytes);
    }

    // The new text may change while the old does not, so only a tag of its own can validate it.
    const hadValidator = response.containsHeader('ETag') || response.containsHeader('Last-Modified');
    response.setHeader('ETag', hadValidator && bytes ? await entityTagOf([bytes]) : null);
    response.setHeader('Last-Modified', null);
    response.setHeader('Accept-Ranges', null);
    removeDigests(response);
    if (hadValidator) answerConditions(this.getRequest(), response);
  }

  protected override editHeader(name: string, request: HttpServletRequest): string[] | null {
    const isHidden =
      ABOUT_THE_NEW_BODY.includes(name) && isRead(request.getMethod()) && this.#suits(this.expectedType());
    return isHidden ? [] : super.editHeader(name, request);
  }

  #suits(type: string | null): boolean {
    if (type === null || !this.#policy.isChosen(essenceOf(type)) || isEventStream(this.response)) return false;
    return !isEncoded(this.response) || this.#appliedCoding() !== null;
  }

  /** The work of a `CompressionFilter` further in is undone and redone, so that the order of the two does not matter. */
  #appliedCoding(): Coding | null {
    const coding = this.getAttribute<Coding>(APPLIED_CODING);
    return coding?.name === this.response.getHeader('Content-Encoding') ? coding : null;
  }

  /** `null` if the body is no text after all. */
  async #rewritten({ spool }: StagedBody): Promise<Buffer | null> {
    const { filterName, maxSize, transform } = this.#policy;
    const tooLarge = (): Error =>
      new IllegalStateException(`The body is larger than the option "maxSize" of ${filterName} (${maxSize} bytes)`);
    if (spool.size > maxSize) throw tooLarge();
    const coding = this.#appliedCoding();
    const plain = await (coding?.decode(spool.read(), maxSize).catch((error: NodeJS.ErrnoException) => {
      throw error.code === 'ERR_BUFFER_TOO_LARGE' ? tooLarge() : error;
    }) ?? spool.read());

    const charset = this.response.getCharacterEncoding();
    const editable = decodeForEditing(plain, charset);
    if (!editable) {
      const fields = { requestId: this.getRequestId(), path: this.getRequestURI(), charset };
      const message = `${filterName} left a body unchanged, because it is not text in the response's charset`;
      this.getServletContext().getLogger().warn(fields, message);
      return null;
    }
    const bytes = editable.encode(await transform(editable.text, this.getRequest(), this.response));
    return coding ? coding.encode(bytes) : bytes;
  }
}
