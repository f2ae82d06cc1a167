import fc from 'fast-check';
import { createMemoryAdapter, findFreeSlots, noOverlap, withRules } from '../../src/lib/core.js';
import type { EventInput, WritableAdapter } from '../../src/lib/core.js';
import { createHistoryStore, createMemoryLog } from '../../src/lib/history.js';
import { createHandler } from '../../src/lib/server.js';
import { oddRule } from '../../tests/support/odd-rules.js';

/** A name, and a function that sets the scene up and returns the work to be timed. */
type Scene = [name: string, prepare: () => Promise<() => Promise<unknown>>];

const DAY_MS = 86_400_000;
const timezone = 'Europe/Paris';
const now = (): Date => new Date('2027-01-01');
const dateOf = (first: string, days: number): string =>
	new Date(Date.parse(first) + days * DAY_MS).toISOString().slice(0, 10);

/** Overrides that remove one occurrence and move the next, in turn. */
function exceptions(first: string, count: number, daysApart: number): EventInput['overrides'] {
	const dates = Array.from({ length: count }, (_, index) => dateOf(first, index * daysApart));
	return Object.fromEntries(
		dates.map((date, index) => [`${date}T09:00`, index % 2 ? { start: `${date}T14:00` } : null])
	);
}

function weeklySeries(count: number, haveEnded: boolean): EventInput[] {
	return Array.from({ length: count }, (_, index) => {
		const first = dateOf(haveEnded ? '2024-01-01' : '2026-11-02', index % 7);
		const end = index % 2 ? ';COUNT=30' : ';UNTIL=20241001T000000Z';
		return {
			id: `s${index}`,
			start: `${first}T09:00`,
			timezone,
			resourceId: `room ${index}`,
			rrule: `FREQ=WEEKLY${haveEnded ? end : ''}`,
			overrides: exceptions(first, 20, 7)
		};
	});
}

const stores: Record<
	string,
	(events: EventInput[]) => Promise<Pick<WritableAdapter, 'createEvent'>>
> = {
	withRules: async (events) =>
		withRules(createMemoryAdapter(events), [noOverlap], { timezone, now }),
	async history(events) {
		const log = createMemoryLog();
		const filler = createHistoryStore({ log, timezone });
		await Promise.all(events.map((event) => filler.createEvent(event)));
		const store = createHistoryStore({ log, rules: [noOverlap], timezone, clock: now });
		await store.getHistory('');
		return store;
	}
};

const daily = { start: '2027-01-04T09:00', timezone, resourceId: 'hall', rrule: 'FREQ=DAILY' };

function creating(name: string, stored: () => EventInput[], series: EventInput): Scene[] {
	return Object.entries(stores).map(([kind, storeWith]) => [
		`${name}, ${kind}`,
		async () => {
			const store = await storeWith(stored());
			return () => store.createEvent(series);
		}
	]);
}

/** Posts a series to a store with `noOverlap`, and reads the feed of one that has it unchecked. */
async function postAndServe(rrule: string | string[]): Promise<void> {
	const series = { ...daily, rrule, overrides: { '9000-01-01': { title: 'Far' } } };
	const serve = (adapter: WritableAdapter): ReturnType<typeof createHandler> =>
		createHandler({ adapter, authorize: () => true, onerror() {} });
	const post = {
		method: 'POST',
		headers: { 'content-type': 'application/json' },
		body: JSON.stringify(series)
	};
	await serve(createHistoryStore({ rules: [noOverlap], clock: now }))(
		new Request('http://localhost/events', post)
	);
	await serve(createMemoryAdapter([series]))(
		new Request('http://localhost/events.ics?start=2027-01-01&end=2028-01-01')
	);
}

let slowest: Promise<string | string[]> | undefined;

async function findSlowestRule(): Promise<string | string[]> {
	const rules = fc.sample(
		fc.oneof(oddRule, fc.array(oddRule, { minLength: 2, maxLength: 50, size: 'max' })),
		{ seed: 1, numRuns: 200 }
	);
	let worst = { rrule: rules[0], time: 0 };
	for (const rrule of rules) {
		const usage = process.cpuUsage();
		await postAndServe(rrule);
		const time = process.cpuUsage(usage).user;
		if (time > worst.time) worst = { rrule, time };
	}
	return worst.rrule;
}

/** March for 50 resources with 10,000 appointments, each of some minutes. */
function freeSlots(name: string, minutes: number): Scene {
	const ids = Array.from({ length: 50 }, (_, index) => `t${index}`);
	const workdays = Array.from({ length: 31 }, (_, index) => dateOf('2027-03-01', index)).filter(
		(_, index) => index % 7 < 5
	);
	const events = Array.from({ length: 10_000 }, (_, index) => {
		const turn = Math.floor(index / 50);
		const place = (Math.floor(turn / workdays.length) + (index % 9)) % 9;
		const start = Date.parse(`${workdays[turn % workdays.length]}T08:00+01:00`) + place * 3_600_000;
		return {
			id: index,
			resourceId: ids[index % 50],
			start: new Date(start),
			end: new Date(start + minutes * 60_000)
		};
	});
	const workingHours = { start: 8, end: 17, days: [1, 2, 3, 4, 5] };
	const resources = ids.map((id) => ({ id, workingHours }));
	const query = { from: '2027-03-01', to: '2027-03-31', duration: 30, step: 15, needs: [ids] };
	return [
		name,
		async () => {
			const adapter = createMemoryAdapter(events);
			return () => findFreeSlots(adapter, { ...query, resources, timezone, now });
		}
	];
}

export const scenes: Scene[] = [
	freeSlots('a month of free slots, half booked', 30),
	freeSlots('a month of free slots, nearly full', 60),
	...[1000, 10_000].flatMap((count) => [
		...creating(`${count} ended series`, () => weeklySeries(count, true), daily),
		...creating(`${count} running in other rooms`, () => weeklySeries(count, false), daily)
	]),
	...[100, 1000, 10_000].flatMap((count) =>
		creating(`a series with ${count} exceptions`, () => [], {
			...daily,
			overrides: exceptions('2027-01-04', count, 1)
		})
	),
	...creating(
		'50 running in the same room',
		() => weeklySeries(50, false).map((series) => ({ ...series, resourceId: 'hall' })),
		{ ...daily, start: '2027-01-04T11:00' }
	),
	...creating('32 quarter-hours a day', () => [], {
		...daily,
		end: '2027-01-04T09:15',
		rrule: 'FREQ=DAILY;BYHOUR=9,10,11,12,13,14,15,16;BYMINUTE=0,15,30,45'
	}),
	[
		'the slowest of 200 odd rules, posted and served',
		async () => {
			const rrule = await (slowest ??= findSlowestRule());
			return () => postAndServe(rrule);
		}
	]
];
