import { DAY_MINUTES, DAY_MS, MINUTE_MS, dayToIso, type Day, type DayRange } from '../core/day.js';
import { pickerEnglish, type PickerLabels } from '../core/english.js';
import { show } from '../core/errors.js';
import { monthSystem } from '../core/months.js';
import { dayOf, instantOf, readMoment } from '../core/read-time.js';
import { parseTime, readWeekdays } from '../core/time-of-day.js';
import { Display } from '../engine/options/display.svelte.js';
import { OptionReader } from '../engine/options/option-reader.svelte.js';
import type { DatePickerOptions, PickerRange, PickerValue } from './options.js';
import { unitOf } from './pages.js';
import { dayAt, type Point } from './points.js';

/** The first minute of the year 1 and the last of 9999, which are the limits of ISO text. */
const WIDEST = { min: -1_035_593_280, max: 4_223_371_679 };

/** A picker's options, parsed and validated. An invalid one gives a message and its default. */
export class PickerConfig {
	readonly options: DatePickerOptions;
	readonly display: Display<PickerLabels>;
	readonly reader = new OptionReader();

	/** The calendar system of the months, such as `gregory`. */
	readonly system = $derived.by(() => monthSystem(this.display.formats.locale));
	readonly mode = this.#oneOf('mode', ['single', 'range', 'multiple']);
	readonly granularity = this.#oneOf('granularity', [
		'day',
		'week',
		'month',
		'year',
		'time',
		'datetime'
	]);
	readonly firstWeekday = this.reader.one(
		() => readWeekdays(this.options.weekStartsOn ?? 1, 'weekStartsOn')[0],
		() => 1
	);
	readonly monthCount = this.#number('months', 1, 1, 12);
	readonly min = this.#bound('min', 0);
	readonly max = this.#bound('max', DAY_MINUTES - 1);
	readonly minLength = this.#number('minRangeLength', 1, 0);
	readonly #maxLength = this.#number('maxRangeLength', Infinity, 1);
	readonly maxLength = this.reader.one(
		() => {
			if (this.#maxLength() >= this.minLength()) return this.#maxLength();
			throw new RangeError(`maxRangeLength is ${this.#maxLength()}, under minRangeLength`);
		},
		() => Infinity
	);
	readonly isDisabled = this.#callback('isDisabled');
	readonly getBadge = this.#callback('getBadge');
	readonly disabledDates = this.reader.each(
		'disabledDates',
		() => this.options.disabledDates,
		(date, name) => this.readDay(date, name)
	);
	readonly disabledRanges = this.reader.each(
		'disabledRanges',
		() => this.options.disabledRanges,
		(range, name) => {
			const days = [range?.start, range?.end].map((date) => this.readDay(date, name));
			return { first: Math.min(...days), last: Math.max(...days), label: range.label };
		}
	);
	readonly holidays = this.reader.each(
		'holidays',
		() => this.options.holidays,
		(holiday, name) => {
			// 2000 was a leap year, so it has every possible date.
			const year = /^\d\d?-\d\d?$/.test(holiday?.date) ? '2000-' : '';
			const day = this.readDay(year ? year + holiday.date : holiday?.date, name);
			return { ...holiday, date: dayToIso(day).slice(year.length) };
		}
	);
	readonly #passed = $derived.by(() => ({ value: this.options.value }));
	#picked = $state.raw<{ value?: PickerValue; replaces: object }>();
	/** The value, as a list of points. */
	readonly points: () => Point[] = this.reader.one(
		() =>
			this.readValue((this.#picked?.replaces === this.#passed ? this.#picked : this.#passed).value),
		() => []
	);
	readonly #valueText = $derived(this.mode() + this.points());
	/** A new object for each change of the value. Unfinished input is kept only while this is the same. */
	readonly version: object = $derived([this.#valueText]);

	constructor(options: DatePickerOptions) {
		this.options = options;
		this.display = new Display(options, this.reader, pickerEnglish);
	}

	/** Overrides the `value` option until that changes. */
	setValue(value: PickerValue | undefined): void {
		this.#picked = { value, replaces: this.#passed };
	}

	/** Reads a value of the picker's mode as normalized points. */
	readValue(value: unknown): Point[] {
		let parts = !value ? [] : this.mode() === 'multiple' ? [value].flat() : [value];
		if (value && this.mode() === 'range') {
			if (typeof value !== 'object' || Array.isArray(value))
				throw new TypeError(`value is ${show(value)}: a range is { start, end }`);
			const { start, end } = value as Partial<PickerRange>;
			parts = start || end ? [start!, end!] : [];
		}
		return this.normalize(parts.map((part) => this.readPoint(part, 'value')));
	}

	/** Reads a date or time; an error refers to it as `name`. A date alone gets `defaultMinute`. */
	readPoint(input: unknown, name: string, defaultMinute = 0, unit = this.granularity()): Point {
		try {
			if (unit === 'time') return Math.min(parseTime(input as string), DAY_MINUTES - 1);
			const { zone } = this.display;
			const moment = readMoment(input);
			const isWall = typeof moment !== 'number' && moment.offset === undefined;
			// Unlike an event's end, a bound at 24:00 belongs to the date that is written.
			if (unit !== 'datetime') return (isWall ? moment.day : dayOf(moment, zone)) * DAY_MINUTES;
			const time = isWall
				? moment.day * DAY_MS + (moment.time ?? defaultMinute * MINUTE_MS)
				: zone.toWall(instantOf(moment, zone));
			return Math.floor(time / MINUTE_MS);
		} catch (error) {
			throw new RangeError(`${name} ${(error as Error).message}`, { cause: error });
		}
	}

	/** Reads a date, whatever the granularity. */
	readDay(input: unknown, name: string): Day {
		return dayAt(this.readPoint(input, name, 0, 'day'));
	}

	/** Returns the day, week, month or year that contains a day. */
	unit(day: Day, unit: string = this.granularity()): DayRange {
		return unitOf(day, unit, this.system, this.firstWeekday());
	}

	/** Returns the nearest day between `min` and `max`. */
	clampDay(day: Day): Day {
		return Math.min(Math.max(day, dayAt(this.min())), dayAt(this.max()));
	}

	/** Sorts points, moves them to the edges of their units, and drops duplicates from a list. */
	normalize(points: Point[]): Point[] {
		const isRange = this.mode() === 'range';
		// A range of times may run past midnight, so its order matters.
		if (isRange && this.granularity() === 'time') return points;
		return [...points]
			.sort((a, b) => a - b)
			.map((point, index) => {
				const { start, end } = this.unit(dayAt(point));
				return point + ((isRange && index ? end - 1 : start) - dayAt(point)) * DAY_MINUTES;
			})
			.filter((point, index, all) => isRange || point !== all[index - 1]);
	}

	#oneOf<K extends 'mode' | 'granularity', V extends DatePickerOptions[K]>(
		name: K,
		all: V[]
	): () => V {
		return this.reader.one(
			() => {
				const value = (this.options[name] ?? all[0]) as V;
				if (all.includes(value)) return value;
				throw new RangeError(`${name} is ${show(value)}: use one of ${all.join(', ')}`);
			},
			() => all[0]
		);
	}

	#number(name: keyof DatePickerOptions, fallback: number, min: number, max = 1e7): () => number {
		return this.reader.number(name, () => this.options[name], fallback, [min, max]);
	}

	#bound(name: 'min' | 'max', defaultMinute: number): () => Point {
		return this.reader.one(
			() => {
				const { options } = this;
				const point = options[name]
					? this.readPoint(options[name], name, defaultMinute)
					: WIDEST[name];
				if (name === 'min' || point >= this.min()) return point;
				throw new RangeError(`max ${show(options.max)} is before min ${show(options.min)}`);
			},
			() => WIDEST[name]
		);
	}

	#callback<K extends 'isDisabled' | 'getBadge'>(name: K): () => DatePickerOptions[K] | undefined {
		return this.reader.one<DatePickerOptions[K] | undefined>(
			() => {
				const value = this.options[name];
				if (!value || typeof value === 'function') return value;
				throw new TypeError(`${name} is ${show(value)}: give a function of an ISO date`);
			},
			() => undefined
		);
	}
}
