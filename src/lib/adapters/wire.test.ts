import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { readEvent } from '../core/read-event.js';
import { getZone } from '../core/zone.js';
import { expandEvents } from '../recurrence/expand.js';
import { eventToWire, patchToWire } from './wire.js';

afterEach(() => vi.unstubAllEnvs());

const zone = getZone('Europe/Paris');

test('an event survives the wire between runtimes in any two zones', () => {
	const zones = fc.constantFrom(
		'Pacific/Kiritimati',
		'America/Santiago',
		'Pacific/Pago_Pago',
		'UTC'
	);
	const start = fc.constantFrom(
		'2026-09-06',
		'2026-01-01',
		'2026-10-25T02:30',
		'2026-03-01T00:00Z'
	);
	fc.assert(
		fc.property(zones, zones, start, fc.string(), (from, to, start, title) => {
			const input = { id: 'a', start, title };
			vi.stubEnv('TZ', from);
			const json = JSON.stringify(eventToWire(readEvent(input, zone), zone));
			vi.stubEnv('TZ', to);
			expect(readEvent(JSON.parse(json), getZone())).toEqual(readEvent(input, zone));
		}),
		{ seed: 1 }
	);
});

test('an unset field is left out of an event, and is null in a patch', () => {
	expect(eventToWire({ location: undefined }, zone)).toStrictEqual({});
	expect(patchToWire({ location: undefined }, zone)).toStrictEqual({ location: null });
});

test('the exceptions of an all-day series travel as dates too', () => {
	const overrides = { '2026-03-02': null, '2026-03-03': { start: new Date(2026, 2, 4) } };
	expect(patchToWire({ overrides }, zone, true)).toEqual({
		overrides: { '2026-03-02': null, '2026-03-03': { start: '2026-03-04' } }
	});
});

test('an invalid date is refused rather than sent as null', () => {
	expect(() => patchToWire({ end: new Date(NaN) }, zone)).toThrow('end is not a valid date');
});

test.each([
	['2026-03-02', { start: '2026-03-03T10:00', end: '2026-03-03T11:00' }],
	['2026-03-02', { start: '2026-03-03 10:00' }],
	['2026-03-02', { start: '2026-03-03T00:00', end: '2026-03-04T23:59:59' }],
	['2026-03-02', { start: new Date('2026-03-03T10:00Z'), allDay: undefined }],
	['2026-03-02T09:00Z', { start: '2026-03-03T10:00Z', allDay: 'false' }],
	['2026-03-02T09:00Z', { start: '2026-03-03', end: '2026-03-04 23:59', allDay: 1 }]
])('an exception of a series from %s means the same after the wire: %j', (start, patch) => {
	const input = { id: 's', start, rrule: 'FREQ=DAILY;COUNT=2', overrides: { '2026-03-03': patch } };
	const sent = JSON.parse(JSON.stringify(eventToWire(readEvent(input, zone), zone)));
	const march = { start: new Date('2026-03-01'), end: new Date('2026-04-01') };
	const shown = (series) =>
		expandEvents([series], march, { timezone: zone.name }).map(({ start, end, allDay }) => [
			start,
			end,
			!!allDay
		]);
	expect(shown(sent)).toEqual(shown(input));
});
