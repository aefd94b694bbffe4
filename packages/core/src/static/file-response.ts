import type { HttpServletRequest } from '../api/request';
import type { HttpServletResponse } from '../api/response';
import { scopeOf } from '../api/response-scope';
import { evaluatePreconditions, isRangeCurrent, type Validators } from '../http/conditions';
import { parseHttpDate } from '../http/dates';
import { isHead } from '../http/methods';
import { byteRanges, contentRange, lengthOf, requestedRanges, type ByteRange, type Segment } from '../http/ranges';
import type { MaybePromise } from '../support/promises';
import { printFile, segmentWriter, wholeFile } from './file-body';
import { entityTagOf, hasRealTime } from './file-tags';
import { OpenFile, type FileContent } from './open-file';

/** How a file is offered. */
export interface FileOffer {
  /** The media type that its name implies. */
  readonly type: string | null;
  /** The most bytes that several ranges may add up to. */
  readonly maxRangeTotal: number;
}

/** Stops browsers from guessing, and perhaps taking somebody's upload for HTML. */
export const UNKNOWN_TYPE = 'application/octet-stream';

export function sendFile(req: HttpServletRequest, resp: HttpServletResponse, file: string): Promise<boolean> {
  const type = req.getServletContext().getMimeType(file);
  const sending = OpenFile.using(file, async (source) => {
    const { stats } = source;
    const etag = resp.getHeader('ETag') ?? (await entityTagOf(source));
    return sendContent(req, resp, { stats, source, etag }, { type, maxRangeTotal: stats.size - 1 });
  });
  return scopeOf(resp)?.track('sendFile', sending) ?? sending;
}

export function sendContent(
  req: HttpServletRequest,
  resp: HttpServletResponse,
  content: FileContent,
  offer: FileOffer,
): MaybePromise {
  const dispatch = req.getDispatcherType();
  // A fragment has no say in the headers, and its bytes count towards the length even under HEAD.
  const fragment = dispatch === 'INCLUDE' || resp.isCommitted();
  const validators = fragment || dispatch === 'ERROR' || resp.getStatus() !== 200 ? null : setValidators(resp, content);
  const unmet = validators && evaluatePreconditions(req, validators);
  if (unmet) return unmet === 304 ? resp.setStatus(304) : resp.sendError(412);

  if (!fragment && resp.getContentType() === null) resp.setContentType(offer.type ?? UNKNOWN_TYPE);
  const write = segmentWriter(resp, content, offer.type);
  // The writer may change the charset, so neither the length nor any position is known.
  if (write === null) return printFile(resp.getWriter(), content);
  // After a filter's own output, the file's length would cut the body short.
  if (fragment || scopeOf(resp)?.hasContent) return write(wholeFile(content));

  const { size } = content.stats;
  if (validators) resp.setHeader('Accept-Ranges', 'bytes');
  // Ignore Range for an empty file. Media players always send one, and would get 416.
  const header = validators && size > 0 && rangeHeader(req, validators);
  const ranges = header ? requestedRanges(header, size, offer.maxRangeTotal) : null;
  if (ranges?.length === 0) {
    resp.setHeader('Content-Range', `bytes */${size}`);
    return resp.sendError(416);
  }
  const segments = ranges ? announceRanges(resp, ranges, size) : wholeFile(content);
  resp.setContentLengthLong(lengthOf(segments));
  if (!isHead(req.getMethod())) return write(segments);
}

function setValidators(resp: HttpServletResponse, { stats, etag: ownTag }: FileContent): Validators {
  let etag = resp.getHeader('ETag');
  if (etag === null) resp.setHeader('ETag', (etag = ownTag));
  const declared = resp.getHeader('Last-Modified');
  if (declared !== null) return { etag, lastModified: parseHttpDate(declared) };
  // Send no Last-Modified for a fixed build date: a browser would cache an old version for years.
  if (!hasRealTime(stats)) return { etag, lastModified: null };
  resp.setDateHeader('Last-Modified', Math.floor(stats.mtimeMs));
  return { etag, lastModified: stats.mtimeMs };
}

function rangeHeader(req: HttpServletRequest, validators: Validators): string | null {
  const header = req.getHeader('Range');
  return header !== null && req.getMethod() === 'GET' && isRangeCurrent(req, validators) ? header : null;
}

function announceRanges(resp: HttpServletResponse, ranges: ByteRange[], size: number): Segment[] {
  resp.setStatus(206);
  const [first, second] = ranges;
  if (first && !second) {
    resp.setHeader('Content-Range', contentRange(first, size));
    return ranges;
  }
  const { type, segments } = byteRanges(ranges, size, resp.getContentType() ?? UNKNOWN_TYPE);
  resp.setContentType(type);
  return segments;
}
