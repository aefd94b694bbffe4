import type { Limits } from '../errors/limits';
import { ERROR_PAGE_TYPE, renderErrorPage } from '../http/error-page';
import { isHead } from '../http/methods';
import type { Exchange } from './exchange';

/** An answer that no filter or servlet has a part in. From status 400 on, it has the built-in error page. */
export interface DirectAnswer {
  readonly status: number;
  readonly message?: string;
  readonly headers?: readonly string[];
}

export function answerDirectly(exchange: Exchange, { status, message, headers = [] }: DirectAnswer): void {
  const page = status < 400 ? '' : renderErrorPage(status, message ?? null);
  const type = page === '' ? [] : ['Content-Type', ERROR_PAGE_TYPE, 'X-Content-Type-Options', 'nosniff'];
  exchange.writeHead(status, [...headers, ...type, 'Content-Length', String(Buffer.byteLength(page))]);
  exchange.end(isHead(exchange.method) || page === '' ? undefined : page);
}

/** The refusal of a request whose head has `bytes`, or `null` if that is within the limit. */
export function refuseLargeHead(bytes: number, { headerBytes }: Limits): DirectAnswer | null {
  if (bytes < headerBytes) return null;
  return {
    status: 431,
    message: `The request line and headers are larger than limits.headerBytes (${headerBytes} bytes)`,
  };
}
