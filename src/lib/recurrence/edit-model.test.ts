import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY_MS, MINUTE_MS } from '../core/day.js';
import { readEvent } from '../core/read-event.js';
import { getZone } from '../core/zone.js';
import { editSeries } from './edit-series.js';
import { expandEvents } from './expand.js';
import { assertHasDates } from './extent.js';
import { scopeDates } from './scope-dates.js';

const range = { start: new Date('2025-01-01'), end: new Date('2029-01-01') };
const dayOf = (wall) => Math.floor(wall / DAY_MS);
const timeOf = (wall) => wall - dayOf(wall) * DAY_MS;

/**
 * The plain list. Each entry has what shows (`wall`, `minutes`, `title`), its place in the pattern
 * (`slot`), its series' shared fields, and whether it was given its own time or title.
 */
function editList(list, entry, scope, next) {
	const reached = list.filter(
		(other) =>
			other === entry ||
			(scope !== 'this' &&
				other.shared === entry.shared &&
				(scope === 'all' || other.slot > entry.slot))
	);
	if (!next) return { reached, list: list.filter((other) => !reached.includes(other)) };
	if (scope !== 'this') {
		const day = dayOf(dayOf(next.wall) === dayOf(entry.wall) ? entry.slot : next.wall);
		const time = timeOf(timeOf(next.wall) === timeOf(entry.wall) ? entry.slot : next.wall);
		const shift = day * DAY_MS + time - entry.slot;
		const shared = { ...entry.shared };
		for (const field of ['minutes', 'title'])
			if (next[field] !== entry[field]) shared[field] = next[field];
		for (const other of reached) {
			other.shared = shared;
			other.slot += shift;
			if (other === entry) continue;
			if (!other.ownTime) Object.assign(other, { wall: other.slot, minutes: shared.minutes });
			if (!other.ownTitle) other.title = shared.title;
		}
	}
	Object.assign(entry, next);
	entry.ownTime = entry.wall !== entry.slot || entry.minutes !== entry.shared.minutes;
	entry.ownTitle = entry.title !== entry.shared.title;
	return { reached, list };
}

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const anyEdit = fc.record({
	pick: fc.nat(),
	scope: fc.constantFrom('this', 'this', 'following', 'all'),
	change: fc.option(
		fc.record({
			days: maybe(fc.integer({ min: -9, max: 9 })),
			hour: maybe(fc.constantFrom(0, 8, 10, 11.5, 23.5)),
			minutes: maybe(fc.constantFrom(30, 60, 90)),
			title: maybe(fc.constantFrom('Yoga', 'Guest', 'Exam'))
		}),
		{ freq: 8 }
	)
});
const anySeries = fc.record({
	rule: fc.constantFrom(
		'DAILY',
		'DAILY;INTERVAL=3',
		'DAILY;BYDAY=MO,TU,WE,TH,FR',
		'WEEKLY',
		'WEEKLY;BYDAY=MO,WE,FR',
		'WEEKLY;INTERVAL=2;BYDAY=TU,SU'
	),
	end: fc.constantFrom('COUNT=12', 'UNTIL=20260415T120000Z', 'UNTIL=20260415'),
	timezone: fc.constantFrom('Europe/Warsaw', 'America/New_York', 'Australia/Sydney')
});

test('random edits in all scopes give what the same edits of a plain list give', () => {
	const property = fc.property(
		anySeries,
		fc.array(anyEdit, { minLength: 2, maxLength: 8 }),
		({ rule, end, timezone }, edits) => {
			const zone = getZone(timezone);
			const read = ({ start, end, title }) => ({
				wall: zone.toWall(+start),
				minutes: (end - start) / MINUTE_MS,
				title
			});
			const text = ({ wall, minutes, title }) =>
				`${new Date(wall).toISOString()} ${minutes} ${title}`;
			const input = {
				id: 's',
				title: 'Yoga',
				start: '2026-03-04T08:00',
				timezone,
				rrule: `FREQ=${rule};${end}`
			};
			const stored = new Map([['s', readEvent(input, zone)]]);
			const shown = () =>
				expandEvents([...stored.values()], range, { timezone, onerror: expect.fail });
			const shared = { minutes: 60, title: 'Yoga' };
			let list = shown().map((one) => ({ ...read(one), slot: read(one).wall, shared }));
			const seriesIds = new Map([[shared, 's']]);

			for (const [step, { pick, scope, change }] of edits.entries()) {
				if (!list.length) return;
				const entry = list[pick % list.length];
				const [before, seriesId] = [entry.shared, seriesIds.get(entry.shared)];
				const occurrence = shown().find(
					({ id }) => id === `${seriesId}@${new Date(zone.fromWall(entry.slot)).toISOString()}`
				);
				const series = stored.get(seriesId);
				const promised = scopeDates(series, occurrence, zone)[scope];
				const days = new Map(list.map((one) => [one, dayOf(one.wall)]));

				const time = change?.hour === undefined ? timeOf(entry.wall) : change.hour * 60 * MINUTE_MS;
				const next = change && {
					wall: (dayOf(entry.wall) + (change.days ?? 0)) * DAY_MS + time,
					minutes: change.minutes ?? entry.minutes,
					title: change.title ?? entry.title
				};
				const start = next && zone.fromWall(next.wall);
				const patch = next && { start, end: start + next.minutes * MINUTE_MS, title: next.title };
				const { kept, added, occurrenceKey } = editSeries(series, occurrence, patch, scope, zone);
				if (kept) stored.set(seriesId, kept);
				else stored.delete(seriesId);
				const newId = added ? `s${step}` : seriesId;
				if (added) stored.set(newId, { ...added, id: newId });
				for (const one of [kept, added]) if (one) assertHasDates(one, series, zone);

				const result = editList(list, entry, scope, next);
				list = result.list;
				if (entry.shared !== before) seriesIds.set(entry.shared, newId);
				const reachedDays = result.reached.map((one) => days.get(one));
				expect(promised).toEqual({
					first: Math.min(...reachedDays),
					last: Math.max(...reachedDays)
				});
				expect(shown().map(read).map(text).sort()).toEqual(list.map(text).sort());
				if (next)
					expect(read(shown().find(({ id }) => id === `${newId}@${occurrenceKey}`))).toEqual(next);
			}
		}
	);
	fc.assert(property, { seed: 21, numRuns: 300 });
});
