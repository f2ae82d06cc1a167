import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { DAY_MS, dayFromParts, dayToIso, eachDay, weekday } from './day.js';
import { getZone } from './zone.js';

const names = Intl.supportedValuesOf('timeZone');
const wall = (text) => Date.parse(`${text}Z`);
const clocks = new Map();

function wallByIntl(instant, timeZone) {
	if (!clocks.has(timeZone)) {
		clocks.set(
			timeZone,
			new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' })
		);
	}
	return wall(clocks.get(timeZone).format(instant).replace(' ', 'T'));
}

describe('against Intl', () => {
	const seconds = fc.integer({ min: Date.UTC(1900) / 1000, max: Date.UTC(2100) / 1000 });

	test('any instant has the same wall time in any zone, and leads back to it', () => {
		fc.assert(
			fc.property(fc.constantFrom(...names), fc.noBias(seconds), (name, second) => {
				const zone = getZone(name);
				const shown = zone.toWall(second * 1000);
				expect(shown).toBe(wallByIntl(second * 1000, name));
				expect(zone.toWall(zone.fromWall(shown))).toBe(shown);
				expect(zone.fromWall(shown)).toBeLessThanOrEqual(second * 1000);
			}),
			{ seed: 1, numRuns: 3000 }
		);
	});

	test('every clock change of 2026 in every zone falls on the right second', () => {
		let changes = 0;
		for (const name of names) {
			const zone = getZone(name);
			for (let from = Date.UTC(2026); from < Date.UTC(2027); from += DAY_MS) {
				let [low, high] = [from, from + DAY_MS];
				if (zone.offsetAt(low) === zone.offsetAt(high)) continue;
				while (high - low > 1000) {
					const middle = low + Math.floor((high - low) / 2000) * 1000;
					if (zone.offsetAt(middle) === zone.offsetAt(from)) low = middle;
					else high = middle;
				}
				for (const at of [low, high]) expect(zone.toWall(at), name).toBe(wallByIntl(at, name));
				changes++;
			}
		}
		expect(changes).toBeGreaterThan(200);
	});
});

test.each([
	['skipped', 'America/New_York', '2026-03-08T02:30', '2026-03-08T07:30'],
	['skipped', 'Europe/Warsaw', '2026-03-29T02:30', '2026-03-29T01:30'],
	['skipped', 'Australia/Lord_Howe', '2026-10-04T02:15', '2026-10-03T15:45'],
	['skipped', 'America/Santiago', '2026-09-06T00:00', '2026-09-06T04:00'],
	['skipped', 'Pacific/Apia', '2011-12-30T12:00', '2011-12-30T22:00'],
	['doubled', 'America/New_York', '2026-11-01T01:30', '2026-11-01T05:30'],
	['doubled', 'Europe/Warsaw', '2026-10-25T02:30', '2026-10-25T00:30'],
	['doubled', 'Pacific/Auckland', '2026-04-05T02:30', '2026-04-04T13:30']
])('a %s time in %s, %s, is %sZ', (_, name, shown, instant) => {
	expect(getZone(name).fromWall(wall(shown))).toBe(wall(instant));
});

test.each([
	['America/Santiago', dayFromParts(2026, 9, 6), 600, ['2026-09-06T13:00', '2026-09-08T13:00']],
	['America/New_York', dayFromParts(2026, 3, 8), 840, ['2026-03-08T18:00', '2026-03-10T18:00']]
])(
	'the week of a clock change in %s has seven days and level lines',
	(name, start, minute, instants) => {
		const zone = getZone(name);
		const days = eachDay({ start, end: start + 7 });
		expect(days.map((day) => zone.dayOf(zone.instantAt(day)))).toEqual(days);
		expect(instants.map((text) => zone.minuteOf(wall(text)))).toEqual([minute, minute]);
	}
);

test('October in Warsaw has the 25th once, and Mondays stay Mondays', () => {
	const zone = getZone('Europe/Warsaw');
	const days = eachDay({ start: dayFromParts(2026, 10, 1), end: dayFromParts(2026, 11, 1) });
	const shown = days.map((day) => dayToIso(zone.dayOf(zone.instantAt(day))));
	expect(new Set(shown).size).toBe(31);
	expect(weekday(zone.dayOf(zone.instantAt(dayFromParts(2026, 10, 19) + 7)))).toBe(1);
});

test('a name is read in any case, and an unknown one is named', () => {
	expect(getZone(' europe/paris ').name).toBe('Europe/Paris');
	expect(getZone('Asia/Kolkata').name).toBe('Asia/Kolkata');
	expect(() => getZone('Europe/Atlantis')).toThrow(/Unknown time zone "Europe\/Atlantis"/);
});

describe("the runtime's zone", () => {
	afterEach(() => void vi.unstubAllEnvs());
	// A fresh module has no zone in its cache.
	async function getZoneWith(setting) {
		vi.stubEnv('TZ', setting);
		vi.resetModules();
		return (await import('./zone.js')).getZone;
	}

	test.each([
		['', 'UTC', '12:00'],
		['JST-9', 'Etc/GMT-9', '21:00'],
		['GMT+2', 'Etc/GMT+2', '10:00'],
		['Asia/Katmandu', 'Asia/Katmandu', '17:45']
	])('with TZ=%s is %s, also by that name', async (setting, name, time) => {
		const getZone = await getZoneWith(setting);
		expect(getZone().name).toBe(name);
		for (const zone of [getZone(), getZone(name)])
			expect(zone.toWall(wall('2026-07-01T12:00'))).toBe(wall(`2026-07-01T${time}`));
		expect(wallByIntl(wall('2026-07-01T12:00'), name)).toBe(wall(`2026-07-01T${time}`));
	});

	test('agrees with Intl, also after the runtime has moved to another zone', async () => {
		const getZone = await getZoneWith('Europe/Paris');
		const paris = getZone();
		for (const [setting, years] of [
			['Europe/Paris', [1890, 1976, 2026]],
			['Europe/Berlin', [1891, 1977, 2027]]
		]) {
			vi.stubEnv('TZ', setting);
			expect(getZone().name).toBe(setting);
			for (const at of years.map((year) => Date.UTC(year, 6)))
				expect(paris.toWall(at)).toBe(wallByIntl(at, 'Europe/Paris'));
		}
	});

	test('may be passed on as Etc/Unknown', () => {
		expect(getZone('Etc/Unknown').name).toBe('UTC');
	});
});
