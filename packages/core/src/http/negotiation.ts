import type Negotiator from 'negotiator';
import type { RequestFields, ResponseFields } from './messages';
import { membersOf } from './syntax';

/** The library's types lack the second argument. */
interface PreferringNegotiator {
  encoding(available: string[], options: { preferred: string[] }): string | undefined;
}

let loaded: typeof Negotiator | undefined;

/** The content coding that a request likes best, or `null` for none. Among equals, the first on offer wins. */
export function preferredCoding(request: RequestFields, offered: readonly string[]): string | null {
  const accepted = request.getHeaders('Accept-Encoding').join(',');
  if (accepted === '') return null;
  loaded ??= require('negotiator') as typeof Negotiator;
  const preferred = [...offered, 'identity'];
  const negotiator = new loaded({ headers: { 'accept-encoding': accepted } }) as PreferringNegotiator;
  const best = negotiator.encoding(preferred, { preferred });
  return offered.find((name) => name === best) ?? null;
}

/** Leaves one `Vary` line that has each name once. */
export function mergeVary(response: ResponseFields, names: readonly string[]): void {
  const merged = new Map<string, string>();
  for (const name of [...membersOf(response.getHeaders('Vary')), ...names]) {
    if (!merged.has(name.toLowerCase())) merged.set(name.toLowerCase(), name);
  }
  response.setHeader('Vary', merged.has('*') ? '*' : [...merged.values()].join(', '));
}
