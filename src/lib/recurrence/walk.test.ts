import fc from 'fast-check';
import { RRuleTemporal } from 'rrule-temporal';
import { expect, test } from 'vitest';
import { DAY_MS, HOUR_MS } from '../core/day.js';
import { getZone } from '../core/zone.js';
import { expandEvents } from './expand.js';
import { WEEKDAYS } from './rule.js';

const SETTINGS = { seed: 5545, numRuns: 150 };
const ZONES = [
	'UTC',
	'Europe/Warsaw',
	'America/New_York',
	'America/Santiago',
	'Australia/Lord_Howe'
];

const int = (min, max) => fc.integer({ min, max });
const signed = (max) => fc.oneof(int(1, max), int(-max, -1));
const list = (item) => fc.uniqueArray(item, { minLength: 1, maxLength: 3 });
const day = fc.constantFrom(...WEEKDAYS);
const nthDay = (max) => fc.tuple(signed(max), day).map((pair) => pair.join(''));
const clock = { BYHOUR: list(int(0, 23)), BYMINUTE: list(int(0, 59)), BYSECOND: list(int(0, 59)) };
const BYDAY = list(day);
const BYMONTH = list(int(1, 12));
const BYMONTHDAY = list(signed(31));
const BYSETPOS = list(signed(3));

/** Rules of one frequency with any of some parts, and a range that suits the frequency. */
function cases(FREQ, days, parts, zones = ZONES) {
	return fc.record({
		parts: fc.record(
			{ FREQ: fc.constant(FREQ), INTERVAL: int(1, 5), WKST: day, ...parts },
			{ requiredKeys: ['FREQ'], noNullPrototype: true }
		),
		limit: fc.constantFrom('', 'COUNT', 'UNTIL'),
		count: int(1, 60),
		timezone: fc.constantFrom(...zones),
		start: fc.noBias(int(1.3e9, 1.8e9)).map((seconds) => seconds * 1000),
		offset: fc.noBias(int(-20, 150)).map((percent) => (percent * days * DAY_MS) / 100),
		length: fc.constant(days * DAY_MS)
	});
}

const basic = (time) => new Date(time).toISOString().replace(/[-:]|\.\d+Z/g, '');

function ruleOf({ parts, limit, count, start, length }) {
	const text = Object.entries(parts).map(([name, value]) => `${name}=${value}`);
	if (limit === 'COUNT') text.push(`COUNT=${count}`);
	if (limit === 'UNTIL') text.push(`UNTIL=${basic(start + (length * count) / 30)}Z`);
	return text.join(';');
}

function ours(rrule, { start, timezone }, from, to) {
	const onerror = (error) => expect.unreachable(error.message);
	const range = { start: new Date(from), end: new Date(to) };
	return expandEvents([{ id: 's', start, end: start, timezone, rrule }], range, { onerror }).map(
		(event) => +event.start
	);
}

// rrule-temporal steps finer frequencies in elapsed time, which is wall time only at a fixed offset.
const FIXED = ['UTC', 'Asia/Kolkata'];
const KINDS = {
	secondly: cases('SECONDLY', 0.02, { BYSECOND: clock.BYSECOND, BYMINUTE: clock.BYMINUTE }, FIXED),
	minutely: cases('MINUTELY', 1, { ...clock, BYDAY }, FIXED),
	hourly: cases('HOURLY', 10, { ...clock, BYDAY, BYSETPOS }, FIXED),
	daily: cases('DAILY', 90, { ...clock, BYDAY, BYMONTH, BYMONTHDAY, BYSETPOS }),
	weekly: cases('WEEKLY', 200, { BYHOUR: clock.BYHOUR, BYDAY, BYMONTH, BYSETPOS }),
	monthly: cases('MONTHLY', 700, { BYHOUR: clock.BYHOUR, BYDAY, BYMONTH, BYMONTHDAY, BYSETPOS }),
	'monthly, nth weekday': cases('MONTHLY', 700, { BYDAY: list(nthDay(5)), BYMONTH, BYSETPOS }),
	yearly: cases('YEARLY', 2000, { BYDAY, BYMONTH, BYMONTHDAY, BYSETPOS }),
	'yearly, nth weekday': cases('YEARLY', 2000, { BYDAY: list(nthDay(6)), BYMONTH }),
	'yearly, day of the year': cases('YEARLY', 2000, { BYYEARDAY: list(signed(366)), BYDAY }),
	'yearly, week number': cases('YEARLY', 2000, { BYWEEKNO: list(signed(53)), BYDAY })
};

test.each(Object.keys(KINDS))('agrees with rrule-temporal on random rules: %s', (kind) => {
	let compared = 0;
	fc.assert(
		fc.property(KINDS[kind], (item) => {
			const { parts, start, timezone, offset, length } = item;
			const zone = getZone(timezone);
			const rrule = ruleOf(item);
			const [from, to] = [start + offset, start + offset + length];
			fc.pre(!parts.BYSETPOS || Object.keys(parts).filter((name) => /^BY/.test(name)).length > 1);

			// It drops a skipped time, which also shifts COUNT and BYSETPOS; so such rules are left out.
			const unlimited = ruleOf({ ...item, limit: '' }).replace(/;BYSETPOS=[^;]+/, '');
			const wall = { start: zone.toWall(start), timezone: 'UTC' };
			const walls = FIXED.includes(timezone)
				? []
				: ours(unlimited, wall, wall.start, to + 400 * DAY_MS);
			fc.pre([wall.start, ...walls].every((time) => zone.toWall(zone.fromWall(time)) === time));
			fc.pre(zone.fromWall(wall.start) === start);

			const rruleString = `DTSTART;TZID=${timezone}:${basic(wall.start)}\nRRULE:${rrule}`;
			const theirs = new RRuleTemporal({ rruleString, maxIterations: 1e5 })
				.between(new Date(from), new Date(to - 1), true)
				.map((time) => time.epochMilliseconds);
			compared += theirs.length;
			const show = (times) => times.map((time) => new Date(time).toISOString());
			expect(show(ours(rrule, item, from, to)), rruleString).toEqual(show(theirs));
		}),
		{ ...SETTINGS, endOnFailure: true }
	);
	expect(compared).toBeGreaterThan(SETTINGS.numRuns);
});

test('a range gives what its two halves give, also around a clock change', () => {
	const changes = [
		['Europe/Warsaw', '2026-03-29T01:00Z'],
		['Europe/Warsaw', '2026-10-25T01:00Z'],
		['America/Santiago', '2026-09-06T04:00Z'],
		['Australia/Lord_Howe', '2026-10-03T15:30Z'],
		['Pacific/Apia', '2011-12-30T10:00Z']
	];
	fc.assert(
		fc.property(
			fc.constantFrom(...changes),
			int(7, 200),
			int(-180, 180),
			fc.constantFrom('', ';COUNT=90'),
			([timezone, at], interval, minutes, count) => {
				const change = Date.parse(at);
				const item = { start: change - 30 * HOUR_MS, timezone };
				const rrule = `FREQ=MINUTELY;INTERVAL=${interval}${count}`;
				const [from, cut, to] = [item.start, change + minutes * 60_000, change + 2 * DAY_MS];
				expect([...ours(rrule, item, from, cut), ...ours(rrule, item, cut, to)]).toEqual(
					ours(rrule, item, from, to)
				);
			}
		),
		SETTINGS
	);
});
