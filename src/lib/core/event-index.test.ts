import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayToDate, HOUR_MS } from './day.js';
import { EventIndex } from './event-index.js';
import { spanOf, touches } from './span.js';
import { getZone } from './zone.js';

const hours = fc.tuple(fc.integer({ min: -1000, max: 1000 }), fc.oneof(fc.nat(30), fc.nat(1500)));
const timed = hours.map(([from, length]) => ({
	start: new Date(from * HOUR_MS),
	end: new Date((from + length) * HOUR_MS)
}));
const allDay = fc
	.integer({ min: -40, max: 40 })
	.map((day) => ({ start: dayToDate(day), end: dayToDate(day + 1), allDay: true }));
const writes = fc.array(
	fc.tuple(fc.nat(40).map(String), fc.oneof(timed, allDay, fc.constant(undefined))),
	{ size: 'max', maxLength: 100 }
);
const zones = fc.constantFrom('Pacific/Kiritimati', 'Pacific/Pago_Pago', 'UTC');

test('after any writes a query finds what a full scan finds', () => {
	const property = fc.property(writes, timed, zones, (writes, range, zone) => {
		const index = new EventIndex();
		const events = writes.map(([id, times]) => [id, times && { id, ...times }]);
		for (const [id, event] of events) index.set(id, event);
		index.compact();
		const span = spanOf(range, getZone(zone));
		const scanned = [...new Map(events).values()].filter((event) => event && touches(event, span));
		const ids = (list) => list.map(({ id }) => id).sort();
		expect(ids(index.within(span))).toEqual(ids(scanned));
	});
	fc.assert(property, { seed: 1, numRuns: 300 });
});
