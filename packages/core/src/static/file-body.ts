import { Readable } from 'node:stream';
import type { ServletOutputStream } from '../api/output-stream';
import type { PrintWriter } from '../api/print-writer';
import type { HttpServletResponse } from '../api/response';
import { scopeOf } from '../api/response-scope';
import { IllegalStateException } from '../errors/exceptions';
import type { Segment } from '../http/ranges';
import type { MaybePromise } from '../support/promises';
import type { FileContent, OpenFile } from './open-file';

const TEXT_TYPE = /^text\/|(?:xml|json|javascript)\s*(?:;|$)/i;

/** The response's stream, or `null` if its writer is in use and a file of this type can go through that. */
export function streamFor(resp: HttpServletResponse, type: string | null): ServletOutputStream | null {
  try {
    return resp.getOutputStream();
  } catch (error) {
    if (!(error instanceof IllegalStateException)) throw error;
    if (type === null || TEXT_TYPE.test(type)) return null;
    throw new IllegalStateException(`A file of type ${type} cannot be sent after getWriter() has been called`, error);
  }
}

export function wholeFile({ stats }: Pick<FileContent, 'stats'>): Segment[] {
  return [{ start: 0, end: stats.size - 1 }];
}

/** What writes parts of a file to the response, or `null` if they must go through its writer. */
export function segmentWriter(
  resp: HttpServletResponse,
  { source }: FileContent,
  type: string | null,
): ((segments: Segment[]) => MaybePromise) | null {
  if (!Buffer.isBuffer(source)) {
    const out = streamFor(resp, type);
    return out && ((parts) => out.transferFrom(Readable.from(readSegments(source, parts), { objectMode: false })));
  }
  const scope = scopeOf(resp);
  const out = (scope?.response === resp && scope.directOutput()) || streamFor(resp, type);
  if (out === null) return null;
  return (parts) => {
    for (const each of parts) out.write(Buffer.isBuffer(each) ? each : source.subarray(each.start, each.end + 1));
  };
}

/** Prints a UTF-8 file, without its byte order mark, in whatever charset the writer has. */
export function printFile(writer: PrintWriter, { source }: FileContent): MaybePromise {
  return Buffer.isBuffer(source) ? writer.write(new TextDecoder().decode(source)) : printChunks(writer, source);
}

async function printChunks(writer: PrintWriter, file: OpenFile): Promise<void> {
  const decoder = new TextDecoder();
  for await (const chunk of readSegments(file, wholeFile(file))) {
    writer.write(decoder.decode(chunk, { stream: true }));
    await writer.drain();
  }
  writer.write(decoder.decode());
}

async function* readSegments(file: OpenFile, segments: Segment[]): AsyncGenerator<Buffer> {
  for (const segment of segments) {
    if (Buffer.isBuffer(segment)) yield segment;
    else yield* file.chunks(segment);
  }
}
