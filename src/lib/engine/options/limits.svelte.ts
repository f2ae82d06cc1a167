import type { BlockedSlot, Minutes } from '../../availability/hours.js';
import type { Schedule } from '../../availability/schedule.js';
import { DAY_MINUTES, type Day, type DayRange } from '../../core/day.js';
import { readHour } from '../../core/time-of-day.js';
import type { Features } from '../features.svelte.js';
import type { OptionReader } from './option-reader.svelte.js';
import type { LimitOptions } from './options.js';

const YEAR_MINUTES = 366 * DAY_MINUTES;

/** The hours that show, the steps of a drag and the time that is closed, read from the options. */
export class Limits {
	/** The first visible minute of a day. */
	readonly from: number;
	/** The minute at which the visible hours end. It is over 1,440 if they run past midnight. */
	readonly to: number;
	/** The minute at which one day of a time grid gives way to the next: 0, unless they run past midnight. */
	readonly dayStart: number;
	/** In minutes. */
	readonly nextDayThreshold: number;
	readonly snap: number;
	readonly minDuration: number;
	readonly maxDuration: number;
	/** The disabled dates, and the days outside `validRange`. */
	readonly disabledDays: Pick<ReadonlySet<Day>, 'has'>;
	/** Who works when. It is missing unless an option says so, and until its code has arrived. */
	readonly schedule: Schedule | undefined;

	constructor(
		options: LimitOptions,
		reader: OptionReader,
		features: Pick<Features<unknown>, 'get'>,
		validDays: () => DayRange
	) {
		const hours = reader.one(() => readVisibleHours(options.visibleHours), readVisibleHours);
		const threshold = reader.one(
			() => readHour(options.nextDayThreshold ?? 0, 'nextDayThreshold'),
			() => 0
		);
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
		this.dayStart = $derived(Math.max(this.to - DAY_MINUTES, 0));
		this.nextDayThreshold = $derived(threshold());
		this.snap = $derived(snap());
		this.minDuration = $derived(min());
		this.maxDuration = $derived(max());
		this.schedule = $derived(features.get('availability')?.schedule);
		this.disabledDays = {
			has: (day) =>
				day < validDays().start || day >= validDays().end || !!this.schedule?.isDisabled(day)
		};
	}

	/** The blocked slot at a minute of a day, which may be over 1,440. */
	blockedAt(day: Day, minute: number, resourceId?: string): BlockedSlot | undefined {
		const within = minute % DAY_MINUTES;
		return this.schedule
			?.blockedOn(day + Math.floor(minute / DAY_MINUTES), resourceId)
			.find(({ from, to }) => within >= from && within < to)?.slot;
	}
}

function readVisibleHours(hours?: LimitOptions['visibleHours']): Minutes {
	const [start, end] = hours ?? [0, 24];
	const from = readHour(start, 'visibleHours[0]');
	// An end such as 30 or '30:00' is 6:00 on the next day.
	const isLate = parseFloat(`${end}`) > 24 && /^\d\d(\D|$)/.test(`${end}`);
	const clock = isLate ? `${end}`.replace(/^\d+/, (hour) => `${+hour - 24}`) : end;
	let to = readHour(typeof end === 'number' ? +clock : clock, 'visibleHours[1]');
	if (isLate || to < from || !to) to += DAY_MINUTES;
	if (from < to && to - from <= DAY_MINUTES && from < DAY_MINUTES) return { from, to };
	throw new RangeError(
		`visibleHours [${start}, ${end}] must span from a minute to a day, as in [8, 20] or [18, 6]`
	);
}
