import { randomUUID } from 'node:crypto';
import parseRange from 'range-parser';

/** Positions in a file. `end` is the last byte, as in HTTP. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** A piece of a response's body: bytes of the file, or bytes that go between them. */
export type Segment = ByteRange | Buffer;

const MAX_RANGES = 100;

/** The ranges that a header asks for: none if they cannot be given, and `null` if it is to be ignored. */
export function requestedRanges(header: string, size: number, maxTotal: number): ByteRange[] | null {
  const unit = /^([\w-]+)=/.exec(header)?.[1];
  if (unit === undefined) return [];
  if (unit.toLowerCase() !== 'bytes') return null;
  const specs = header.slice('bytes='.length).split(',');
  if (specs.length > MAX_RANGES) return [];
  // A suffix longer than the file means all of it (RFC 9110, section 14.1.2), which range-parser does not know.
  const clamped = specs.map((spec) => (/^\s*-\d+\s*$/.test(spec) && -Number(spec) > size ? '0-' : spec));
  const ranges = parseRange(size, `bytes=${clamped.join()}`);
  if (typeof ranges === 'number' || ranges.length < specs.length) return [];
  return ranges.length > 1 && lengthOf(ranges) > maxTotal ? [] : ranges;
}

export function contentRange({ start, end }: ByteRange, size: number): string {
  return `bytes ${start}-${end}/${size}`;
}

export function lengthOf(segments: readonly Segment[]): number {
  return segments.reduce((sum, each) => sum + (Buffer.isBuffer(each) ? each.length : each.end - each.start + 1), 0);
}

/** The type and body of a multipart/byteranges answer. */
export function byteRanges(ranges: ByteRange[], size: number, type: string): { type: string; segments: Segment[] } {
  const boundary = randomUUID();
  const head = (range: ByteRange): Buffer =>
    Buffer.from(`\r\n--${boundary}\r\nContent-Type: ${type}\r\nContent-Range: ${contentRange(range, size)}\r\n\r\n`);
  return {
    type: `multipart/byteranges; boundary=${boundary}`,
    segments: [...ranges.flatMap((range) => [head(range), range]), Buffer.from(`\r\n--${boundary}--\r\n`)],
  };
}
