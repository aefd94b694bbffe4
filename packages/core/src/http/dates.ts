const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const TIME = String.raw`(?<hour>\d\d):(?<minute>\d\d):(?<second>\d\d)`;
/** RFC 9110, section 5.6.7. Old browsers add `; length=…` after the date. */
const FORMATS = [
  String.raw`^[a-z]{3,9}, (?<day>\d\d?)[ -](?<month>[a-z]{3})[ -](?<year>\d{4}|\d\d) ${TIME} (?:GMT|UTC|(?<zone>[+-]\d{4}))(?:;|$)`,
  String.raw`^[a-z]{3} (?<month>[a-z]{3}) +(?<day>\d\d?) ${TIME} (?<year>\d{4})$`,
].map((format) => new RegExp(format, 'i'));

/** Milliseconds since 1970, or `null` for text that is no HTTP date. */
export function parseHttpDate(text: string): number | null {
  const fields = FORMATS.map((format) => format.exec(text)?.groups).find(Boolean);
  if (!fields) return null;
  const [day, hour, minute, second] = [
    Number(fields.day),
    Number(fields.hour),
    Number(fields.minute),
    Number(fields.second),
  ];
  const month = MONTHS.indexOf(String(fields.month).toLowerCase());
  if (month < 0 || day < 1 || day > 31 || hour > 23 || minute > 59 || second > 60) return null;
  let year = Number(fields.year);
  if (fields.year?.length === 2) year += year + 2000 > new Date().getUTCFullYear() + 50 ? 1900 : 2000;
  const zone = Number(fields.zone ?? 0);
  return Date.UTC(year, month, day, hour - Math.trunc(zone / 100), minute - (zone % 100), second);
}

export function formatHttpDate(date: number | Date): string {
  return new Date(date).toUTCString();
}
