import type { Schedule } from '../availability/schedule.js';
import { DAY_MS, MINUTE_MS, type Day } from '../core/day.js';
import type { Bounds } from '../core/rough-bounds.js';
import type { Zone } from '../core/zone.js';

/** A resource's shift as wall times in milliseconds. */
interface Shift extends Bounds {
	/** False for the whole day that stands in where a resource has no hours. */
	isSet: boolean;
}

/**
 * The possible start times of one resource's slots. They are wall times counted from the start of a
 * shift, or else from midnight, so neither clock changes nor the requested range move them.
 */
export class SlotGrid {
	readonly #schedule: Schedule;
	readonly #resourceId: string;
	readonly #shifts = new Map<Day, Shift[]>();

	/** The hours come from the first of the schedules that has any for the resource. */
	constructor(schedules: readonly Schedule[], resourceId: string) {
		this.#schedule = schedules.find((one) => one.shiftsOn(0, resourceId)) ?? schedules[0];
		this.#resourceId = resourceId;
	}

	/** Adds the grid's instants in some bounds to a set. `done` holds the shifts that are already in it. */
	addStarts({ from, to }: Bounds, step: number, starts: Set<number>, done: Set<string>): void {
		const { zone } = this.#schedule;
		for (let day = zone.dayOf(from) - 1; day <= zone.dayOf(to); day++) {
			for (const shift of this.#shiftsOn(day)) {
				const key = `${zone.name} ${shift.from} ${shift.to}`;
				if (done.has(key)) continue;
				done.add(key);
				for (let wall = shift.from; wall < shift.to; wall += step)
					for (const at of instantsOf(wall, zone)) if (at >= from && at <= to) starts.add(at);
			}
		}
	}

	/**
	 * Returns the milliseconds since the current shift started. Without working hours it counts from
	 * midnight and adds whole steps, so that a real shift always takes precedence.
	 */
	sinceOpening(instant: number, step: number): number {
		const wall = this.#schedule.zone.toWall(instant);
		const day = Math.floor(wall / DAY_MS);
		const holds = ({ from, to }: Shift): boolean => from <= wall && wall < to;
		const shift = this.#shiftsOn(day).find(holds) ?? this.#shiftsOn(day - 1).find(holds);
		if (!shift) return Infinity;
		return wall - shift.from + (shift.isSet ? 0 : Math.ceil((2 * DAY_MS) / step) * step);
	}

	#shiftsOn(day: Day): Shift[] {
		let shifts = this.#shifts.get(day);
		if (!shifts) {
			const midnight = day * DAY_MS;
			shifts = this.#schedule.shiftsOn(day, this.#resourceId)?.map(({ from, to }) => ({
				from: midnight + from * MINUTE_MS,
				to: midnight + to * MINUTE_MS,
				isSet: true
			})) ?? [{ from: midnight, to: midnight + DAY_MS, isSet: false }];
			this.#shifts.set(day, shifts);
		}
		return shifts;
	}
}

/** The instants at which the clock shows a wall time: none if it is skipped, and two if it is repeated. */
function instantsOf(wall: number, zone: Zone): number[] {
	return [wall - DAY_MS, wall + DAY_MS]
		.map((near) => wall - zone.offsetAt(near))
		.filter((at) => zone.toWall(at) === wall);
}
