import { expect, test } from 'vitest';
import { readEvent } from '../../core/read-event.js';
import { spanOf } from '../../core/span.js';
import { getZone } from '../../core/zone.js';
import { addRange, findCached } from './ranges.js';

const zone = getZone('UTC');
const days = (from, to) =>
	spanOf({ start: new Date(Date.UTC(2026, 4, from)), end: new Date(Date.UTC(2026, 4, to)) }, zone);
const series = readEvent({ id: 's', start: '2026-05-04T10:00Z', rrule: 'FREQ=WEEKLY' }, zone);

test('a newer load drops a series only if it would have held an occurrence', () => {
	const older = addRange([series], days(1, 30), zone)([]);
	const after = (span) => findCached(addRange([], span, zone)(older), days(1, 30), zone).events;
	expect([after(days(5, 7)).length, after(days(10, 13)).length]).toEqual([1, 0]);
});
