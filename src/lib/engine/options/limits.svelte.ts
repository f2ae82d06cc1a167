import type { Minutes } from '../../availability/hours.js';
import type { BlockedMinutes, Schedule } from '../../availability/schedule.js';
import { DAY_MINUTES, type Day } from '../../core/day.js';
import { readHour } from '../../core/time-of-day.js';
import type { Features } from '../features.svelte.js';
import type { OptionReader } from './option-reader.svelte.js';
import type { LimitOptions } from './options.js';

const YEAR_MINUTES = 366 * DAY_MINUTES;

/** The hours that show, the steps of a drag and the time that is closed, read from the options. */
export class Limits {
	/** The first visible minute of a day. */
	readonly from: number;
	/** The minute at which the visible hours end. */
	readonly to: number;
	readonly snap: number;
	readonly minDuration: number;
	readonly maxDuration: number;
	readonly disabledDays: ReadonlySet<Day>;
	/** Who works when. It is missing unless an option says so, and until its code has arrived. */
	readonly schedule: Schedule | undefined;

	constructor(
		options: LimitOptions,
		reader: OptionReader,
		features: Pick<Features<unknown>, 'get'>
	) {
		const hours = reader.one(() => readVisibleHours(options.visibleHours), readVisibleHours);
		const snap = reader.number('snapInterval', () => options.snapInterval, 15, [1, DAY_MINUTES]);
		const min = reader.number('minDuration', () => options.minDuration, 0, [0, YEAR_MINUTES]);
		const max = reader.number('maxDuration', () => options.maxDuration, Infinity, [1, Infinity]);
		reader.one(
			() => {
				if (min() > max())
					throw new RangeError(`minDuration ${min()} is over maxDuration ${max()}`);
			},
			() => {}
		);

		this.from = $derived(hours().from);
		this.to = $derived(hours().to);
		this.snap = $derived(snap());
		this.minDuration = $derived(min());
		this.maxDuration = $derived(max());
		this.schedule = $derived(features.get('availability')?.schedule);
		this.disabledDays = $derived(this.schedule?.disabledDays ?? new Set());
	}

	blockedOn(day: Day, resourceId?: string): BlockedMinutes[] {
		return this.schedule?.blockedOn(day, resourceId) ?? [];
	}

	/** The minutes of a day outside a resource's working hours. */
	offHoursOn(day: Day, resourceId?: string): Minutes[] {
		return this.schedule?.offHoursOn(day, resourceId) ?? [];
	}
}

function readVisibleHours(hours?: LimitOptions['visibleHours']): Minutes {
	const [start, end] = hours ?? [0, 24];
	const from = readHour(start, 'visibleHours[0]');
	const to = readHour(end, 'visibleHours[1]') || DAY_MINUTES;
	if (from < to) return { from, to };
	throw new RangeError(`visibleHours [${start}, ${end}] must start before it ends, as in [8, 20]`);
}
