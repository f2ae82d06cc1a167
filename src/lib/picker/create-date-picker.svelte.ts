import { untrack } from 'svelte';
import { dayToIso, type Day } from '../core/day.js';
import { sameValue } from '../core/equality.js';
import { cellProps, cellState, pageTitle } from './cells.js';
import type { PickerDayProps, PickerDayState } from './cells.js';
import type { DatePickerOptions, PickerMode, PickerValue } from './options.js';
import { Picker } from './picker.svelte.js';
import type { Point } from './points.js';
import { pointError } from './validation.js';

/** One grid: a month of days or, at those granularities, of months or years. */
export interface PickerMonth {
	title: string;
	/** Its first and last day. */
	start: string;
	end: string;
	/** Rows of ISO dates; `null` fills a row. */
	weeks: (string | null)[][];
}

/** A date picker with no markup. */
export interface DatePickerState<M extends PickerMode = PickerMode> {
	/** Setting it calls no callback, and throws on a value that cannot be read. */
	value: PickerValue<M>;
	readonly months: PickerMonth[];
	/** The day whose cell has `tabindex` 0. */
	readonly focusDate: string;
	/** Why the last pick was refused, or empty. */
	readonly message: string;
	dayProps(date: string): PickerDayProps;
	dayState(date: string): PickerDayState;
	/** Does what a click on the day does; a time, or a date with a time, is picked directly. */
	select(date: string): void;
	clear(): void;
	goTo(date: string): void;
	next(): void;
	prev(): void;
	/** Moves `focusDate` for an arrow, Home, End, PageUp or PageDown; false for any other key. */
	press(key: Pick<KeyboardEvent, 'key' | 'shiftKey'>): boolean;
	/** Calls a listener just after anything visible has changed, and returns an unsubscribe function. */
	subscribe(listener: () => void): () => void;
}

/** Creates a date picker with no markup, and throws if an option is invalid. */
export function createDatePicker<M extends PickerMode = 'single'>(
	options: DatePickerOptions<M> = {}
): DatePickerState<M> {
	const picker = new Picker(options as DatePickerOptions);
	const { config, cursor } = picker;
	untrack(() => config.reader.assert());

	const dayOf = (date: string): Day => config.readDay(date, 'The date');
	const cellOf = (date: string): Day => config.unit(dayOf(date), cursor.level).start;
	const months = $derived(
		cursor.pages.map((page) => ({
			title: pageTitle(picker, page),
			start: dayToIso(page.start),
			end: dayToIso(page.end - 1),
			weeks: page.rows.map((row) => row.map((day) => (day === null ? null : dayToIso(day))))
		}))
	);
	const value = $derived(picker.toValue(config.points()) as PickerValue<M>);

	let firstTime: Point | undefined;
	function selectTime(point: Point): void {
		const current = config.points();
		if (config.mode() === 'single') picker.pick([point]);
		else if (config.mode() === 'multiple') {
			picker.pick(
				current.includes(point) ? current.filter((one) => one !== point) : [...current, point]
			);
		} else if (firstTime === undefined) {
			picker.message = pointError(config, point) ?? '';
			if (!picker.message) firstTime = point;
		} else if (picker.pick([firstTime, point]) || point === firstTime) firstTime = undefined;
	}

	return {
		get value(): PickerValue<M> {
			return value;
		},
		set value(next: PickerValue<M>) {
			config.readValue(next);
			config.setValue(next);
		},
		get months(): PickerMonth[] {
			return months;
		},
		get focusDate(): string {
			return dayToIso(cursor.day);
		},
		get message(): string {
			return picker.message;
		},
		dayProps: (date) => cellProps(picker, cellOf(date), cellState(picker, cellOf(date))),
		dayState: (date) => cellState(picker, cellOf(date)),
		select(date: string): void {
			const granularity = config.granularity();
			if (granularity === 'time' || (granularity === 'datetime' && /\d:\d/.test(date))) {
				selectTime(config.readPoint(date, 'value'));
			} else picker.select(dayOf(date));
		},
		clear(): void {
			firstTime = undefined;
			picker.set([]);
		},
		goTo: (date) => cursor.goTo(dayOf(date), dayOf(date)),
		next: () => cursor.page(1),
		prev: () => cursor.page(-1),
		press: (key) => cursor.press(key),
		subscribe(listener: () => void): () => void {
			const read = (): unknown => {
				const states = cursor.cells.map((day) => day !== null && cellState(picker, day));
				return [value, months, cursor.day, picker.message, states];
			};
			let last = untrack(read);
			let stopped = false;
			return $effect.root(() => {
				$effect(() => {
					const next = read();
					// The listener runs outside the effect, so that it may change the picker.
					if (!sameValue(next, last)) queueMicrotask(() => stopped || listener());
					last = next;
				});
				return () => (stopped = true);
			});
		}
	};
}
