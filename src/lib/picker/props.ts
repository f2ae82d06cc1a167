import type { Snippet } from 'svelte';
import type { ClassValue } from 'svelte/elements';
import type { ThemeOptions } from '../theme/theme.svelte.js';
import type { PickerDayState } from './cells.js';
import type { DatePickerOptions, PickerMode, PickerPreset, PickerValue } from './options.js';

/** The props of `<DatePicker>`. */
export interface DatePickerProps<M extends PickerMode = PickerMode>
	extends DatePickerOptions<M>, ThemeOptions {
	/** In place, instead of a typed field with a popover. */
	inline?: boolean;
	/** Inside a calendar: no border or padding, and that calendar's theme. */
	embedded?: boolean;
	/** Takes the focus when it appears: in the field, or on the current day. */
	autofocus?: boolean;
	presets?: readonly PickerPreset[];
	name?: string;
	required?: boolean;
	placeholder?: string;
	/** The field's id, for `<label for>`. */
	id?: string;
	'aria-label'?: string;
	'aria-labelledby'?: string;
	'aria-describedby'?: string;
	class?: ClassValue;
	style?: string;
	hidden?: boolean;
	[data: `data-${string}`]: unknown;
	/** The content of a day's cell. */
	day?: Snippet<[date: string, state: PickerDayState]>;
	/** The content of a month's title. */
	monthHeader?: Snippet<[firstDate: string, title: string]>;
	/** The content of a column's heading, by ISO weekday. */
	weekdayHeader?: Snippet<[weekday: number, name: string]>;
	footer?: Snippet<[value: PickerValue<M>]>;
}
