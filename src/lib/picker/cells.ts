import { dayToIso, type Day } from '../core/day.js';
import type { PickerBadge, PickerHoliday } from './options.js';
import type { Page } from './pages.js';
import type { Picker } from './picker.svelte.js';

const NAME_STYLES = { day: 'full', month: 'monthYear', year: 'year' } as const;

/** The state of a day's cell. */
export interface PickerDayState {
	/** Its number, in the locale's calendar and digits. */
	text: string;
	selected: boolean;
	today: boolean;
	disabled: boolean;
	/** Why it is disabled. */
	reason?: string;
	rangeStart: boolean;
	rangeEnd: boolean;
	/** True from one end of a range to the other, both included. */
	inRange: boolean;
	/** In a range whose second end is not yet picked. */
	preview: boolean;
	holiday?: PickerHoliday;
	badges: readonly PickerBadge[];
}

/** The attributes and handlers of a grid cell, to spread on it. */
export interface PickerDayProps {
	role: 'gridcell';
	tabindex: 0 | -1;
	title: string | undefined;
	'aria-label': string;
	'aria-selected': boolean;
	'aria-disabled': true | undefined;
	'aria-current': 'date' | undefined;
	[data: `data-${string}`]: string | undefined;
	onclick(): void;
	onpointerenter(): void;
	onpointerleave(): void;
}

/** Returns the state of the cell that starts on a day. */
export function cellState(picker: Picker, day: Day): PickerDayState {
	const { config, cursor, anchor } = picker;
	const { formats, today } = config.display;
	const { level } = cursor;
	const { end } = config.unit(day, level);
	const contains = (other: Day | undefined): boolean => other! >= day && other! < end;
	const span = picker.spans.find(([first, last]) => first < end && last >= day);
	const reason = picker.errorOf(day);
	const showsRange =
		level === cursor.base && (config.mode() === 'range' || config.granularity() === 'week');
	const inRange = showsRange && !!span && !(anchor !== undefined && reason);
	const date = level === 'day' ? dayToIso(day) : '';
	return {
		text: level === 'day' ? formats.dateNumber(day) : formats.day(day, level),
		selected: anchor === undefined ? !!span : contains(anchor),
		today: contains(today),
		disabled: !!(reason || config.options.disabled),
		reason,
		rangeStart: inRange && contains(span[0]),
		rangeEnd: inRange && contains(span[1]),
		inRange,
		preview: inRange && anchor !== undefined,
		holiday: config.holidays().find((holiday) => date.endsWith(holiday.date)),
		badges: (date && config.getBadge()?.(date)) || []
	};
}

/** Returns the attributes of the cell that starts on a day. */
export function cellProps(picker: Picker, day: Day, state: PickerDayState): PickerDayProps {
	const { config, cursor } = picker;
	const { formats } = config.display;
	const { level } = cursor;
	const flag = (on: unknown): '' | undefined => (on ? '' : undefined);
	const notes = [state.holiday?.label, ...state.badges.map(({ label }) => label), state.reason];
	const title = notes.filter(Boolean).join(', ');
	const name = formats.day(day, NAME_STYLES[level]);
	const focused = cursor.day >= day && cursor.day < config.unit(day, level).end;
	return {
		role: 'gridcell',
		tabindex: focused && !config.options.disabled ? 0 : -1,
		title: title || undefined,
		'aria-label': title ? `${name}, ${title}` : name,
		'aria-selected': state.selected,
		'aria-disabled': state.disabled || undefined,
		'aria-current': state.today ? 'date' : undefined,
		'data-part': level,
		'data-date': dayToIso(day),
		'data-selected': flag(state.selected),
		'data-today': flag(state.today),
		'data-disabled': flag(state.disabled),
		'data-range-start': flag(state.rangeStart),
		'data-range-end': flag(state.rangeEnd),
		'data-in-range': flag(state.inRange),
		'data-preview': flag(state.preview),
		'data-holiday': state.holiday && (state.holiday.important ? 'important' : ''),
		onclick: () => void picker.select(day),
		onpointerenter: () => void (picker.hovered = day),
		onpointerleave: () => void (picker.hovered = undefined)
	};
}

/** Returns the title of a grid. */
export function pageTitle({ config, cursor }: Picker, { start, end }: Page): string {
	const { formats } = config.display;
	if (cursor.level === 'year') return formats.days(start, end - 1, 'year');
	return formats.day(start, cursor.level === 'day' ? 'monthYear' : 'year');
}
