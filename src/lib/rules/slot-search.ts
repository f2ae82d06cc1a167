import type { Day } from '../core/day.js';
import type { TimelineEvent } from '../core/event.js';
import type { Bounds } from '../core/rough-bounds.js';
import { rangeOfEvent } from '../core/span.js';
import type { Zone } from '../core/zone.js';
import { workingHoursOnly } from './availability.js';
import type { StoreContext } from './context.js';
import { finderOver, type StoredEvents } from './finder.js';
import { heldTime } from './held-time.js';
import { findFull, holdsIn, noOverlap, warnOnOverlap, type Hold } from './overlap.js';
import { violationsOf, type Rule, type RuleContext } from './rule.js';
import { SlotGrid } from './slot-grid.js';
import type { SlotRequest } from './slot-query.js';

/** Rules with the context in which they run. */
export interface RuleSet<T> {
	rules: Rule<T>[];
	context: StoreContext;
}

/** A resource that may be chosen on one day. */
interface Candidate<T> {
	id: string;
	grid: SlotGrid;
	capacity: number;
	/** Every event that could conflict with a slot that starts on the day. */
	holds: Hold<T>[];
	/** The start that was last tried, and whether the resource is free for it. */
	triedAt: number;
	isFree: boolean;
}

/** How many times a resource may be tried for a start, in one search. */
const MAX_TRIES = 5_000_000;
/** The search applies these rules itself, per resource, instead of calling them. */
const BUILT_IN: readonly unknown[] = [noOverlap, warnOnOverlap, workingHoursOnly];

/** One search for free slots among some events. */
export class SlotSearcher<T> {
	readonly #request: SlotRequest;
	readonly #data: T | undefined;
	readonly #zone: Zone;
	readonly #sets: {
		rules: Rule<T>[];
		refusesOverlap: boolean;
		context: StoreContext & RuleContext<T>;
	}[];
	readonly #grids: Map<string, SlotGrid>;
	#tries = 0;

	constructor(
		request: SlotRequest,
		data: T | undefined,
		sets: readonly RuleSet<T>[],
		stored: StoredEvents<T>
	) {
		const schedules = sets.map(({ context }) => context.schedule);
		this.#request = request;
		this.#data = data;
		// The last schedule is the store's, whose zone defines days and all-day events.
		this.#zone = schedules[schedules.length - 1].zone;
		const find = finderOver(stored, this.#zone);
		const { except } = request;
		const eventsIn: typeof find = (range, filter) =>
			except
				? find(range, filter).filter(({ id, seriesId }) => id !== except && seriesId !== except)
				: find(range, filter);
		this.#sets = sets.map(({ rules, context }) => ({
			rules: rules.filter((rule) => !BUILT_IN.includes(rule)),
			refusesOverlap: rules.includes(noOverlap as Rule<T>),
			context: { ...context, eventsIn }
		}));
		this.#grids = new Map(request.needs.flat().map((id) => [id, new SlotGrid(schedules, id)]));
	}

	/** The events that could be created, one for each start, in order. */
	run(): TimelineEvent<T>[] {
		const { from, to, duration, step, notice, needs, buffer } = this.#request;
		const bounds = { from: Math.max(from, +this.#sets[0].context.now + notice), to: to - duration };
		const [starts, shifts] = [new Set<number>(), new Set<string>()];
		for (const grid of this.#grids.values()) grid.addStarts(bounds, step, starts, shifts);

		const slots: TimelineEvent<T>[] = [];
		let day = NaN;
		let lists: Candidate<T>[][] = [];
		for (const at of [...starts].sort((a, b) => a - b)) {
			if (this.#zone.dayOf(at) !== day) {
				day = this.#zone.dayOf(at);
				lists = needs.map((ids) => this.#candidatesOn(day, ids));
			}
			const [start, end] = [new Date(at), new Date(at + duration)];
			const event = {
				id: '',
				title: '',
				start,
				end,
				status: 'tentative' as const,
				buffer,
				data: this.#data
			};
			const slot = this.#choose(event, lists, [], Infinity);
			if (slot) slots.push(slot);
		}
		return slots;
	}

	/** Resources in the order of the time that they have booked on a day. Equal ones keep their order. */
	#candidatesOn(day: Day, ids: readonly string[]): Candidate<T>[] {
		const zone = this.#zone;
		const { duration, buffer } = this.#request;
		const [from, to] = [zone.instantAt(day), zone.instantAt(day + 1)];
		const reach = heldTime({ start: new Date(from), end: new Date(to + duration), buffer }, zone);
		const { context } = this.#sets[this.#sets.length - 1];
		const candidates = ids.map((id) => {
			const holds = holdsIn(reach, id, context);
			let booked = 0;
			for (const { event } of holds) {
				const { start, end } = rangeOfEvent(event, zone);
				booked += Math.max(Math.min(end.getTime(), to) - Math.max(start.getTime(), from), 0);
			}
			const capacities = this.#sets.map(({ refusesOverlap, context: { schedule } }) =>
				refusesOverlap ? schedule.capacityOf(id) : Infinity
			);
			const grid = this.#grids.get(id) as SlotGrid;
			return {
				id,
				grid,
				capacity: Math.min(...capacities),
				holds,
				booked,
				triedAt: NaN,
				isFree: false
			};
		});
		return candidates.sort((a, b) => a.booked - b.booked);
	}

	/** Completes a choice with the first resource of each remaining list that gives a slot which can be booked. */
	#choose(
		event: TimelineEvent<T>,
		lists: readonly Candidate<T>[][],
		chosen: string[],
		sinceOpening: number
	): TimelineEvent<T> | undefined {
		if (chosen.length === lists.length) {
			const slot = chosen[0] ? { ...event, resourceId: chosen[0], resourceIds: chosen } : event;
			return this.#passesRules(slot) ? slot : undefined;
		}
		const { step } = this.#request;
		const at = event.start.getTime();
		const held = heldTime(event, this.#zone);
		for (const candidate of lists[chosen.length]) {
			if (++this.#tries > MAX_TRIES)
				throw new RangeError(
					'The search has too many starts and resources: ask for less at a time'
				);
			if (candidate.triedAt !== at) {
				candidate.triedAt = at;
				candidate.isFree = this.#isFree(candidate, event, held);
			}
			if (!candidate.isFree || chosen.includes(candidate.id)) continue;
			// Starts are counted from the moment at which all the resources are open.
			const since = Math.min(sinceOpening, candidate.grid.sinceOpening(at, step));
			if (chosen.length === lists.length - 1 && since % step !== 0) continue;
			const slot = this.#choose(event, lists, [...chosen, candidate.id], since);
			if (slot) return slot;
		}
	}

	#isFree(
		{ id, holds, capacity }: Candidate<T>,
		{ start, end }: TimelineEvent<T>,
		held: Bounds
	): boolean {
		if (capacity <= holds.length && findFull(holds, held, capacity)) return false;
		const place = { start, end, resourceId: id };
		return this.#sets.every(
			({ context: { schedule } }) => !schedule.isOutsideHours(place) && !schedule.findBlock(place)
		);
	}

	#passesRules(event: TimelineEvent<T>): boolean {
		return this.#sets.every(({ rules, context }) => {
			const violations = violationsOf(rules, { type: 'create', event }, context);
			// A broken rule would otherwise look like a calendar that is fully booked.
			const broken = violations.find(({ cause }) => cause);
			if (broken) throw new Error(broken.message, { cause: broken.cause });
			return violations.every(({ severity }) => severity !== 'error');
		});
	}
}
