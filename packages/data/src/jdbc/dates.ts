import { checkZone, offsetAt } from 'servletry/internal/beans';

/** A time zone, as the minutes by which it is ahead of UTC at an instant. */
export type Zone = (epochMs: number) => number;

export const UTC: Zone = () => 0;
export const LOCAL: Zone = (epochMs) => {
  // getTimezoneOffset drops the seconds of the offsets that zones had before standard time.
  const [date, wall] = [new Date(epochMs), new Date(0)];
  wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  return (
    (wall.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds()) - epochMs) / MINUTE
  );
};

const [MINUTE, DAY] = [60_000, 86_400_000];
const DATE_TIME =
  /^(?:(\d{4})-(\d\d)-(\d\d))?(?:[ T]?(\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?)? ?(Z|[+-]\d\d(?::?\d\d){0,2})?$/;

/** @throws IllegalArgumentException if no zone has this name or offset */
export function zoneOf(name: string): Zone {
  if (/^local$/i.test(name)) return LOCAL;
  if (/^(?:Z|UTC|GMT|Etc\/UTC)$/i.test(name)) return UTC;
  checkZone(name);
  return (epochMs) => offsetAt(new Date(epochMs), name);
}

/** `2024-02-29 13:05:00.250`, as a clock in the zone shows it. */
export function wallTime(date: Date, zone: Zone): string {
  const ms = date.getTime();
  return new Date(ms + Math.round(zone(ms) * MINUTE)).toISOString().slice(0, 23).replace('T', ' ');
}

/** As `wallTime` in the process's zone, with its offset. */
export function wallTimeWithOffset(date: Date): string {
  const offset = LOCAL(date.getTime());
  const size = new Date(Math.round(Math.abs(offset) * MINUTE)).toISOString().slice(11, 19);
  return `${wallTime(date, LOCAL)}${offset < 0 ? '-' : '+'}${size}`;
}

/** A day alone, or a time alone, is in the process's zone. Both together are in `zone`, unless they name one. */
export function parseDate(text: string, zone: Zone): Date | null {
  const [, year, month = '1', day = '1', hour, minute = '0', second = '0', fraction = '', offset] =
    DATE_TIME.exec(text) ?? [];
  if (year === undefined && hour === undefined) return null;
  const wall = new Date(0);
  wall.setUTCFullYear(Number(year ?? 1970), Number(month) - 1, Number(day));
  if (wall.getUTCMonth() !== Number(month) - 1 || Number(hour) > 24 || Number(minute) > 59) return null;
  const ms = wall.setUTCHours(
    Number(hour ?? 0),
    Number(minute),
    Number(second),
    Number(fraction.padEnd(3, '0').slice(0, 3)),
  );
  if (offset) return new Date(ms - offsetMs(offset));
  return new Date(instantOf(ms, year === undefined || hour === undefined ? LOCAL : zone));
}

function offsetMs(offset: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = (offset.match(/\d\d/g) ?? []).map(Number);
  return (offset.startsWith('-') ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}

/** Of an hour that a zone repeats, it gives the first. One that the zone skips moves forward. */
function instantOf(wallMs: number, zone: Zone): number {
  const shiftAt = (epochMs: number): number => Math.round(zone(epochMs) * MINUTE);
  const [before, after] = [shiftAt(wallMs - DAY), shiftAt(wallMs + DAY)];
  const isAfter = before !== after && shiftAt(wallMs - before) !== before && shiftAt(wallMs - after) === after;
  return wallMs - (isAfter ? after : before);
}
