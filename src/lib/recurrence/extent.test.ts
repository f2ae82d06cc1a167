import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createMemoryAdapter } from '../adapters/memory.js';
import { DAY_MS } from '../core/day.js';
import { EventIndex } from '../core/event-index.js';
import { readEvent } from '../core/read-event.js';
import { spanOf } from '../core/span.js';
import { getZone } from '../core/zone.js';
import { createHistoryStore } from '../history/store.js';
import { expandEvents } from './expand.js';
import { runsDuring } from './extent.js';

const week = (day) => ({ start: new Date(day), end: new Date(+new Date(day) + 7 * DAY_MS) });

const anySeries = fc
	.record({
		start: fc.constantFrom(
			'2024-01-31T23:30',
			'2024-02-29',
			'2024-03-01T00:10',
			'2024-03-14T09:00'
		),
		timezone: fc.constantFrom(undefined, 'Pacific/Kiritimati', 'America/Los_Angeles'),
		rule: fc.constantFrom(
			'HOURLY;BYDAY=SU',
			'DAILY',
			'DAILY;BYDAY=SU',
			'WEEKLY',
			'WEEKLY;BYDAY=MO,MO,WE',
			'WEEKLY;BYMONTH=2',
			'MONTHLY',
			'MONTHLY;BYDAY=-4TU',
			'MONTHLY;BYDAY=5FR',
			'MONTHLY;BYDAY=FR;BYMONTHDAY=13',
			'YEARLY',
			'YEARLY;BYDAY=1MO'
		),
		interval: fc.integer({ min: 1, max: 5 }),
		end: fc.oneof(
			fc.integer({ min: 1, max: 9 }).map((count) => `COUNT=${count}`),
			fc.constantFrom(
				'UNTIL=20250301',
				'until = 20250301T220000Z',
				'UNTIL=20240601\nFREQ=YEARLY;COUNT=3'
			)
		),
		overrides: fc.constantFrom(
			undefined,
			{ '2021-05-05': {} },
			{ '2024-03-14': { start: '2090-01-01T10:00' } },
			{ '2024-03-01': { end: '2060-01-01T10:00' } }
		)
	})
	.filter(({ start, rule }) => start.includes('T') || !rule.startsWith('HOURLY'))
	.map(({ rule, interval, end, ...fields }) => ({
		...fields,
		id: 's',
		rrule: `FREQ=${rule};INTERVAL=${interval};${end}`
	}));

test('a series is listed for the first and last moment of every occurrence, and not after its last', () => {
	const zones = fc.constantFrom('UTC', 'Pacific/Pago_Pago', 'Pacific/Auckland');
	const property = fc.property(anySeries, zones, (input, timezone) => {
		const zone = getZone(timezone);
		const series = readEvent(input, zone);
		const index = new EventIndex();
		index.set('s', series);
		const ever = { start: new Date('2000-01-01'), end: new Date('2900-01-01') };
		const all = expandEvents([input], ever, { timezone });
		const instant = (date) =>
			series.allDay ? zone.fromWall(+date - date.getTimezoneOffset() * 60_000) : +date;
		const spanAt = (at) => spanOf({ start: new Date(at), end: new Date(at + 1) }, zone);
		for (const { start, end, allDay } of all) {
			if (allDay !== series.allDay) continue;
			for (const span of [instant(start), instant(end) - 1].map(spanAt))
				expect(index.seriesIn(span).length && runsDuring(series, span, zone)).toBe(true);
		}
		const last = Math.max(+series.end, ...all.map(({ end }) => +end));
		expect(
			runsDuring(series, spanAt(Math.max(last + 2 * DAY_MS, +new Date('2025-03-04'))), zone)
		).toBe(false);
	});
	fc.assert(property, { seed: 19, numRuns: 400 });
});

const ended = [
	'FREQ=WEEKLY;UNTIL=20260301T000000Z',
	'RRULE:FREQ=WEEKLY;BYDAY=MO,WE,FR;COUNT=30',
	'FREQ=DAILY;COUNT=20',
	'freq=weekly;until=20260301',
	'FREQ=MONTHLY;BYDAY=1MO;COUNT=2'
].map((rrule, id) => ({
	id,
	start: '2026-01-05T09:00Z',
	rrule,
	overrides: { '2026-01-05': null }
}));
const running = { id: 'running', start: '2026-01-05T09:00Z', rrule: 'FREQ=YEARLY' };
const coming = { id: 'coming', start: '2027-01-05T09:00Z', rrule: 'FREQ=DAILY' };

test.each([
	['the memory adapter', createMemoryAdapter],
	['a history store', createHistoryStore]
])('%s lists only the series that are running', async (_, create) => {
	const store = create();
	for (const series of [...ended, running, coming]) await store.createEvent(series);
	const ids = async (day) => (await store.fetchEvents(week(day))).map(({ id }) => id).sort();
	expect(await ids('2026-05-04')).toEqual(['running']);
	expect(await ids('2025-05-05')).toEqual([]);
	await store.updateEvent('2', { rrule: 'FREQ=DAILY;COUNT=200' });
	expect(await ids('2026-05-04')).toEqual(['2', 'running']);
});

test('a history store knows the last day of a rule that has to be counted out', async () => {
	const store = createHistoryStore({ timezone: 'UTC' });
	await store.createEvent({
		start: '2026-02-13',
		rrule: 'FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13;COUNT=3'
	});
	expect(await store.fetchEvents(week('2026-11-13'))).toHaveLength(1);
	expect(await store.fetchEvents(week('2026-11-14'))).toEqual([]);
});
