import { DAY_MS, MINUTE_MS, type Day } from '../core/day.js';
import { show, toError } from '../core/errors.js';
import type { Placement, TimeInput } from '../core/event.js';
import { readDay } from '../core/read-time.js';
import { resourcesOf } from '../core/resource.js';
import { daysOf } from '../core/span.js';
import type { Zone } from '../core/zone.js';
import {
	beginsOn,
	fillsDay,
	isBlank,
	minutesOn,
	minutesOutside,
	readDailyHours,
	type BlockedSlot,
	type DailyHours,
	type Minutes,
	type WorkingHours
} from './hours.js';
import {
	selfAndAncestors,
	readId,
	readResources,
	readWorkingHours,
	type Attempt,
	type Resource,
	type ResourceAvailability
} from './resources.js';

/** Who works when. The calendar, the stores and the search for free slots all read it the same way. */
export interface Availability {
	/** The zone of the hours and dates. */
	timezone?: string;
	workingHours?: WorkingHours | readonly WorkingHours[];
	resources?: readonly ResourceAvailability[];
	blockedSlots?: readonly BlockedSlot[];
	disabledDates?: readonly TimeInput[];
}

/** A blocked slot on one day. */
export interface BlockedMinutes extends Minutes {
	slot: BlockedSlot;
}

/** The working hours and blocked slots that apply to one resource. */
interface Plan {
	hours: DailyHours[] | undefined;
	blocks: Block[];
	changeDays?: Day[];
}

interface Block {
	hours: DailyHours;
	slot: BlockedSlot;
}

// Between two changes, availability repeats weekly. Two weeks include one without a clock change.
const REPEAT_DAYS = 15;

/** Parsed availability. An empty or missing resource id means events with no resource. */
export class Schedule {
	readonly zone: Zone;
	readonly disabledDays: ReadonlySet<Day>;
	/** Whether there is any blocked slot or disabled date. */
	readonly hasBlocks: boolean;
	readonly #hours: DailyHours[] | undefined;
	readonly #resources: Map<string, Resource> | undefined;
	/** By resource id. The key `undefined` has the blocks that apply to all resources. */
	readonly #blocks = new Map<string | undefined, Block[]>();
	readonly #plans = new Map<string, Plan>();

	/** A setting that cannot be read throws. With `onerror`, it is reported and left out. */
	constructor(availability: Availability, zone: Zone, onerror?: (error: Error) => void) {
		const { workingHours, resources, blockedSlots, disabledDates } = availability;
		const attempt: Attempt = (read) => {
			try {
				return read();
			} catch (error) {
				if (!onerror) throw error;
				onerror(toError(error));
			}
		};
		this.zone = zone;
		this.#hours = attempt(() => readWorkingHours(workingHours, zone, 'workingHours'));
		this.#resources = resources ? readResources(listOf(resources), zone, attempt) : undefined;
		this.disabledDays = new Set(
			listOf(disabledDates).flatMap(
				(date, index) => attempt(() => readDay(date, zone, `disabledDates[${index}]`)) ?? []
			)
		);
		listOf(blockedSlots).forEach((slot, index) =>
			attempt(() => this.#addBlock(slot, `blockedSlots[${index}]`))
		);
		this.hasBlocks = this.#blocks.size + this.disabledDays.size > 0;
	}

	/** Whether `resources` were given. */
	get listsResources(): boolean {
		return !!this.#resources;
	}

	/** The first of some ids that is not among the resources, if those were given. */
	findUnknown(ids: readonly string[]): string | undefined {
		return ids.find((id) => id && this.#resources?.has(id) === false);
	}

	/** A resource's parent, unless that is unknown or would make a loop. */
	parentOf(resourceId: string): string | undefined {
		return this.#resources?.get(resourceId)?.parent?.id;
	}

	capacityOf(resourceId: string): number {
		return this.#resources?.get(resourceId)?.capacity ?? 1;
	}

	isDisabled(day: Day): boolean {
		return this.disabledDays.has(day);
	}

	/** The shifts that begin on a day, in order and joined where they meet; nothing if no hours are set. */
	shiftsOn(day: Day, resourceId: string = ''): Minutes[] | undefined {
		const hours = this.#planOf(resourceId).hours?.filter((one) => beginsOn(one, day));
		if (!hours) return;
		const shifts: Minutes[] = [];
		for (const { from, to } of hours.sort((a, b) => a.from - b.from)) {
			const last = shifts.at(-1);
			if (last && from <= last.to) last.to = Math.max(last.to, to);
			else shifts.push({ from, to });
		}
		return shifts;
	}

	/** The minutes of a day outside a resource's working hours. */
	offHoursOn(day: Day, resourceId: string = ''): Minutes[] {
		const { hours } = this.#planOf(resourceId);
		if (!hours) return [];
		const open: Minutes[] = [];
		for (const one of hours) open.push(...minutesOn(one, day));
		return minutesOutside(open);
	}

	/** The blocked slots of a resource on a day. */
	blockedOn(day: Day, resourceId: string = ''): BlockedMinutes[] {
		const blocked: BlockedMinutes[] = [];
		for (const { hours, slot } of this.#planOf(resourceId).blocks)
			for (const { from, to } of minutesOn(hours, day)) blocked.push({ from, to, slot });
		return blocked;
	}

	/** The days on which a resource's weekly pattern changes, such as the ends of a holiday. */
	changeDaysOf(resourceId: string): readonly Day[] {
		const plan = this.#planOf(resourceId);
		if (!plan.changeDays) {
			const all = [...(plan.hours ?? []), ...plan.blocks.map(({ hours }) => hours)];
			const ends = all.flatMap(({ firstDay, lastDay }) => [firstDay, lastDay + 1]);
			plan.changeDays = [...new Set([...ends.filter(Number.isFinite), ...this.disabledDays])];
		}
		return plan.changeDays;
	}

	/** Whether an event reaches outside the working hours of any of its resources. */
	isOutsideHours(event: Placement): boolean {
		return resourcesOf(event).some(
			(id) =>
				this.#planOf(id).hours && this.#findClosed(event, id, (day) => this.offHoursOn(day, id))
		);
	}

	/** The blocked slot that an event runs into in any of its resources; an empty one for a disabled date. */
	findBlock(event: Placement): BlockedSlot | undefined {
		for (const id of this.hasBlocks ? resourcesOf(event) : []) {
			const closed = this.#findClosed(event, id, (day) =>
				this.isDisabled(day)
					? [{ from: 0, to: DAY_MS / MINUTE_MS, slot: {} }]
					: this.blockedOn(day, id)
			);
			if (closed) return closed.slot;
		}
	}

	#addBlock(slot: BlockedSlot, name: string): void {
		const block = { hours: readDailyHours(slot, this.zone, name), slot };
		const dates = [slot.start, slot.date, slot.from, slot.until, slot.resourceId];
		// A slot whose keys are misspelled would otherwise close everything for ever.
		if (dates.every(isBlank) && !block.hours.weekdays)
			throw new RangeError(`${name} is ${show(slot)} with no hours, days or dates`);
		const ids = isBlank(slot.resourceId)
			? [undefined]
			: listOf(slot.resourceId).map((id) => readId(id, `${name}.resourceId`));
		for (const id of ids) if (!this.#blocks.get(id)?.push(block)) this.#blocks.set(id, [block]);
	}

	#planOf(id: string): Plan {
		let plan = this.#plans.get(id);
		if (!plan) {
			const line = selfAndAncestors(this.#resources?.get(id));
			const ids = [undefined, id, ...line.map((resource) => resource.id)];
			const blocks = [...new Set(ids.flatMap((one) => this.#blocks.get(one) ?? []))];
			const hours = line.find((resource) => resource.hours)?.hours ?? this.#hours;
			this.#plans.set(id, (plan = { hours, blocks }));
		}
		return plan;
	}

	#findClosed<M extends Minutes>(
		event: Placement,
		id: string,
		closedOn: (day: Day) => M[]
	): M | undefined {
		const { start, end } = daysOf(event, this.zone);
		const changes = end - start > REPEAT_DAYS ? this.changeDaysOf(id) : [];
		for (const first of [start, ...changes.filter((day) => day > start)]) {
			for (let day = first; day < Math.min(end, first + REPEAT_DAYS); day++) {
				const closed = closedOn(day);
				// An all-day event has no hours, so it is blocked only by a day that is fully closed.
				const found = event.allDay
					? fillsDay(closed) && (closed.find((one) => fillsDay([one])) ?? closed[0])
					: closed.find((minutes) => runsInto(event, day, minutes, this.zone));
				if (found) return found;
			}
		}
	}
}

/** Whether a timed event overlaps a range of wall minutes on a day. */
function runsInto({ start, end }: Placement, day: Day, minutes: Minutes, zone: Zone): boolean {
	const from = day * DAY_MS + minutes.from * MINUTE_MS;
	const to = day * DAY_MS + minutes.to * MINUTE_MS;
	// Around a clock change, the minutes may occur under either offset, under both, or not at all.
	const meetsAt = (offset: number): boolean => {
		const first = Math.max(start.getTime(), from - offset);
		const last = Math.min(Math.max(end.getTime() - 1, start.getTime()), to - offset - 1);
		return first <= last && (zone.offsetAt(first) === offset || zone.offsetAt(last) === offset);
	};
	const [early, late] = [zone.offsetAt(from - DAY_MS), zone.offsetAt(to + DAY_MS)];
	return meetsAt(early) || (late !== early && meetsAt(late));
}

function listOf<V>(value: V | readonly V[] | null | undefined): V[] {
	return [value ?? []].flat() as V[];
}
