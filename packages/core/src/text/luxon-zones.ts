import type * as Luxon from 'luxon';
import { IllegalArgumentException } from '../errors/exceptions';
import { lazy, memoize } from '../support/memoize';

// No entry point may export from here: applications have no types for Luxon.

/** The build copies it there. So an application's own Luxon, and its global settings, do not affect this one. */
export const luxon = lazy(() => require('../../vendor/luxon/luxon.js') as typeof Luxon);

/** Java's three-letter ids that `Intl` lacks or reads otherwise. */
const SHORT_IDS = new Map([
  ['PST', 'America/Los_Angeles'],
  ['CST', 'America/Chicago'],
  ['IST', 'Asia/Kolkata'],
  ['JST', 'Asia/Tokyo'],
  ['CTT', 'Asia/Shanghai'],
  ['Z', 'UTC'],
]);

/** @throws IllegalArgumentException for an unknown id, where Java would take GMT in silence */
export const zoneNamed = memoize((id): Luxon.Zone => {
  const name = (SHORT_IDS.get(id) ?? id).replace(/^GMT|^(?=[+-])/, 'UTC').replace(/([+-]\d\d)(\d\d)$/, '$1:$2');
  const zone = luxon().Info.normalizeZone(name);
  if (!zone.isValid)
    throw new IllegalArgumentException(`The time zone ${JSON.stringify(id)} is unknown. Name one such as UTC`);
  return zone;
});
