import { untrack } from 'svelte';
import { dayToIso, type Day } from '../core/day.js';
import { sameValue } from '../core/equality.js';
import {
	cellProps,
	cellState,
	pageTitle,
	type PickerDayProps,
	type PickerDayState
} from './cells.js';
import type { DatePickerOptions, PickerMode, PickerValue } from './options.js';
import { Picker } from './picker.svelte.js';
import { partsOfValue, readPoint, type Point } from './points.js';
import { refusePoint } from './refusals.js';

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
	/** Does what a click on the day does; a time, or a date with one, is taken as it is. */
	select(date: string): void;
	clear(): void;
	goTo(date: string): void;
	next(): void;
	prev(): void;
	/** Moves `focusDate` for an arrow, Home, End, PageUp or PageDown; false for any other key. */
	press(key: Pick<KeyboardEvent, 'key' | 'shiftKey'>): boolean;
	/** Calls a listener a moment after anything that is drawn has changed; returns the function that ends it. */
	subscribe(listener: () => void): () => void;
}

/** The state of a date picker; throws on an option that cannot be read. */
export function createDatePicker<M extends PickerMode = 'single'>(
	options: DatePickerOptions<M> = {}
): DatePickerState<M> {
	// A pick stands until the `value` option itself changes.
	const given = $derived({ value: options.value });
	let picked = $state.raw<{ over: object; value: PickerValue<M> }>();
	const hold = (value: PickerValue<M>): void => void (picked = { over: given, value });
	const picker = new Picker(
		Object.create(options, {
			value: { get: () => (picked?.over === given ? picked : given).value },
			onchange: {
				value: (value: PickerValue<M>): void => {
					hold(value);
					options.onchange?.(value);
				}
			}
		})
	);
	const { setup, cursor } = picker;
	untrack(() => setup.reader.assert());

	const dayOf = (date: string): Day => setup.readDay(date, 'The date');
	const cellOf = (date: string): Day => setup.unit(dayOf(date), cursor.level).start;
	const pointOf = (text: unknown): Point =>
		readPoint(text, setup.granularity(), setup.display.zone, 'value');
	const months = $derived(
		cursor.pages.map((page) => ({
			title: pageTitle(picker, page),
			start: dayToIso(page.start),
			end: dayToIso(page.end - 1),
			weeks: page.rows.map((row) => row.map((day) => (day === null ? null : dayToIso(day))))
		}))
	);
	const value = $derived(picker.valueOf(setup.points()) as PickerValue<M>);

	let firstTime: Point | undefined;
	function selectTime(point: Point): void {
		const held = setup.points();
		if (setup.mode() === 'single') picker.offer([point]);
		else if (setup.mode() === 'multiple') {
			picker.offer(held.includes(point) ? held.filter((one) => one !== point) : [...held, point]);
		} else if (firstTime === undefined) {
			picker.message = refusePoint(setup, point) ?? '';
			if (!picker.message) firstTime = point;
		} else if (picker.offer([firstTime, point]) || point === firstTime) firstTime = undefined;
	}

	return {
		get value(): PickerValue<M> {
			return value;
		},
		set value(next: PickerValue<M>) {
			partsOfValue(next, setup.mode()).forEach(pointOf);
			hold(next);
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
			const granularity = setup.granularity();
			if (granularity === 'time' || (granularity === 'datetime' && /\d:\d/.test(date))) {
				selectTime(pointOf(date));
			} else picker.select(dayOf(date));
		},
		clear(): void {
			firstTime = undefined;
			picker.set([]);
		},
		goTo: (date) => cursor.goTo(dayOf(date), dayOf(date)),
		next: () => cursor.turn(1),
		prev: () => cursor.turn(-1),
		press: (key) => cursor.press(key),
		subscribe: (listener) =>
			watch(() => {
				const days = cursor.pages.flatMap(({ rows }) => rows.flat());
				const states = days.map((day) => day !== null && cellState(picker, day));
				return [value, months, cursor.day, picker.message, states];
			}, listener)
	};
}

function watch(read: () => unknown, listener: () => void): () => void {
	let last = untrack(read);
	let ended = false;
	const end = $effect.root(() => {
		$effect(() => {
			const next = read();
			// Outside the effect, a listener may write to the picker.
			if (!sameValue(next, last)) queueMicrotask(() => ended || listener());
			last = next;
		});
	});
	return () => {
		ended = true;
		end();
	};
}
