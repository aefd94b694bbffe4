// eslint-disable-next-line no-restricted-imports -- only its table of names
import { STATUS_CODES } from 'node:http';

/** Node has the names from before RFC 9110 for these two. */
const REASONS: typeof STATUS_CODES = { ...STATUS_CODES, 413: 'Content Too Large', 422: 'Unprocessable Content' };

export function reasonPhrase(status: number): string {
  return REASONS[status] ?? `Status ${status}`;
}

export function allowsBody(status: number): boolean {
  return status >= 200 && status !== 204 && status !== 205 && status !== 304;
}
