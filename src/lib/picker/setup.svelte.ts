import { DAY_MINUTES, dayToIso, type Day, type DayRange } from '../core/day.js';
import { pickerEnglish, type PickerLabels } from '../core/english.js';
import { show } from '../core/errors.js';
import { monthSystem } from '../core/months.js';
import { readWeekdays } from '../core/time-of-day.js';
import { OptionReader } from '../engine/options/option-reader.svelte.js';
import { Display } from '../engine/options/display.svelte.js';
import type { DatePickerOptions, PickerGranularity, PickerHoliday, PickerMode } from './options.js';
import { unitOf } from './pages.js';
import { dayAt, partsOfValue, readPoint, type Point } from './points.js';

/** The first minute of the year 1 and the last of 9999, which ISO text can hold. */
const WIDEST = [-1_035_593_280, 4_223_371_679];

/** Disabled days from `first` to `last`. */
interface Closure {
	first: Day;
	last: Day;
	label?: string;
}

/** A picker's options, read and checked. */
export class Setup {
	readonly reader = new OptionReader();
	readonly options: DatePickerOptions;
	readonly display: Display<PickerLabels>;
	readonly system: string;
	readonly mode: () => PickerMode;
	readonly granularity: () => PickerGranularity;
	readonly firstWeekday: () => number;
	readonly monthCount: () => number;
	readonly min: () => Point;
	readonly max: () => Point;
	readonly shortest: () => number;
	readonly longest: () => number;
	readonly isDisabled: () => DatePickerOptions['isDisabled'];
	readonly getBadge: () => DatePickerOptions['getBadge'];
	readonly closures: () => Closure[];
	readonly holidays: () => PickerHoliday[];
	/** What the value holds. */
	readonly points: () => Point[];
	/** A new object for each change of the value, to which what the user has begun is tied. */
	readonly edition: object;

	constructor(options: DatePickerOptions) {
		const { reader } = this;
		const choice = <V extends string>(name: 'mode' | 'granularity', all: V[]): (() => V) =>
			reader.one(
				() => {
					const given = (options[name] ?? all[0]) as V;
					if (all.includes(given)) return given;
					throw new RangeError(`${name} is ${show(given)}: use one of ${all.join(', ')}`);
				},
				() => all[0]
			);
		const point = (given: unknown, name: string, unsaid?: number): Point =>
			readPoint(given, this.granularity(), this.display.zone, name, unsaid);
		const bound = (name: 'min' | 'max', side: number): (() => Point) =>
			reader.one(
				() => {
					if (!options[name]) return WIDEST[side];
					const read = point(options[name], name, side * (DAY_MINUTES - 1));
					if (!side || read >= this.min()) return read;
					throw new RangeError(`max ${show(options.max)} is before min ${show(options.min)}`);
				},
				() => WIDEST[side]
			);
		const closure = (start: unknown, end: unknown, name: string, label?: string): Closure => {
			const days = [this.readDay(start, name), this.readDay(end, name)];
			return { first: Math.min(...days), last: Math.max(...days), label };
		};

		this.options = options;
		this.display = new Display(options, reader, pickerEnglish);
		this.system = $derived(monthSystem(this.display.formats.locale));
		this.mode = choice('mode', ['single', 'range', 'multiple']);
		this.granularity = choice('granularity', ['day', 'week', 'month', 'year', 'time', 'datetime']);
		this.firstWeekday = reader.one(
			() => readWeekdays(options.weekStartsOn ?? 1, 'weekStartsOn')[0],
			() => 1
		);
		this.monthCount = reader.number('months', () => options.months, 1, [1, 12]);
		this.min = bound('min', 0);
		this.max = bound('max', 1);
		this.shortest = reader.number('minRangeLength', () => options.minRangeLength, 1, [0, 1e7]);
		const longest = reader.number(
			'maxRangeLength',
			() => options.maxRangeLength,
			Infinity,
			[1, 1e7]
		);
		this.longest = reader.one(
			() => {
				if (longest() >= this.shortest()) return longest();
				throw new RangeError(`maxRangeLength is ${longest()}, under minRangeLength`);
			},
			() => Infinity
		);
		const callback = <K extends 'isDisabled' | 'getBadge'>(
			name: K
		): (() => DatePickerOptions[K] | undefined) =>
			reader.one<DatePickerOptions[K] | undefined>(
				() => {
					if (!options[name] || typeof options[name] === 'function') return options[name];
					throw new TypeError(`${name} is ${show(options[name])}: give a function of an ISO date`);
				},
				() => undefined
			);
		this.isDisabled = callback('isDisabled');
		this.getBadge = callback('getBadge');
		const dates = reader.each(
			'disabledDates',
			() => options.disabledDates,
			(date, name) => closure(date, date, name)
		);
		const ranges = reader.each(
			'disabledRanges',
			() => options.disabledRanges,
			(range, name) => closure(range?.start, range?.end, name, range?.label)
		);
		this.closures = () => ranges().concat(dates());
		this.holidays = reader.each(
			'holidays',
			() => options.holidays,
			(holiday, name) => {
				// 2000 was a leap year, so every date that exists at all exists in it.
				const year = /^\d\d?-\d\d?$/.test(holiday?.date) ? '2000-' : '';
				const day = this.readDay(year ? year + holiday.date : holiday?.date, name);
				return { ...holiday, date: dayToIso(day).slice(year.length) };
			}
		);
		this.points = reader.one(
			() => this.tidy(partsOfValue(options.value, this.mode()).map((one) => point(one, 'value'))),
			() => []
		);
		const held = $derived(this.mode() + this.points());
		this.edition = $derived({ held });
	}

	/** Reads a date, whatever the granularity. */
	readDay(given: unknown, name: string): Day {
		return dayAt(readPoint(given, 'day', this.display.zone, name));
	}

	/** The days that a pick of this day stands for. */
	unit(day: Day, unit: string = this.granularity()): DayRange {
		return unitOf(day, unit, this.system, this.firstWeekday());
	}

	/** Points as a value holds them: in order, on the edges of their units, and none twice in a list. */
	tidy(points: Point[]): Point[] {
		const range = this.mode() === 'range';
		// A range of times may run past midnight.
		if (range && this.granularity() === 'time') return points;
		const snapped = [...points]
			.sort((a, b) => a - b)
			.map((point, index) => {
				const { start, end } = this.unit(dayAt(point));
				return point + ((range && index ? end - 1 : start) - dayAt(point)) * DAY_MINUTES;
			});
		return snapped.filter((point, index) => range || point !== snapped[index - 1]);
	}
}
