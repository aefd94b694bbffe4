let systemLocale: Intl.Locale | undefined;

export function defaultLocale(): Intl.Locale {
  return (systemLocale ??= new Intl.Locale(new Intl.DateTimeFormat().resolvedOptions().locale));
}

/** The languages of Accept-Language headers, best first; the server's own if none is usable. */
export function acceptedLocales(headers: readonly string[]): Intl.Locale[] {
  const Negotiator = require('negotiator') as typeof import('negotiator');
  const tags = new Negotiator({ headers: { 'accept-language': headers.join(',') } }).languages();
  const locales = tags.flatMap((tag) => {
    try {
      return [new Intl.Locale(tag.replaceAll('_', '-'))];
    } catch {
      return [];
    }
  });
  return locales.length > 0 ? locales : [defaultLocale()];
}
