import type { DisplayOptions } from '../engine/options/options.js';

/** Whether one value, a range or a list is picked. */
export type PickerMode = 'single' | 'range' | 'multiple';

/** The unit that is picked. */
export type PickerGranularity = 'day' | 'week' | 'month' | 'year' | 'time' | 'datetime';

/** Two ends as ISO text, both included. */
export interface PickerRange {
	start: string;
	end: string;
}

/** The value of a picker in a mode; `null` or an empty list while nothing is picked. */
export type PickerValue<M extends PickerMode = PickerMode> = M extends 'range'
	? PickerRange | null
	: M extends 'multiple'
		? string[]
		: string | null;

/** A shortcut to some days; `range` gets today's date and the picker's locale. */
export interface PickerPreset {
	id: string;
	label: string;
	range(context?: { today: string; locale: string }): { start: string | Date; end: string | Date };
}

/** A named day: `MM-DD` for every year, or `YYYY-MM-DD`. */
export interface PickerHoliday {
	date: string;
	label: string;
	color?: string;
	important?: boolean;
}

/** A dot under a day. */
export interface PickerBadge {
	color: string;
	label: string;
}

/** The options of `createDatePicker`; pass getters to make them reactive. */
export interface DatePickerOptions<M extends PickerMode = PickerMode> extends DisplayOptions {
	mode?: M;
	value?: PickerValue<M>;
	granularity?: PickerGranularity;
	/** How many months show. */
	months?: number;
	/** `null` means no bound, so you can pass another picker's value. */
	min?: string | Date | null;
	max?: string | Date | null;
	disabledDates?: readonly (string | Date)[];
	/** Both ends are included; a `label` says why. */
	disabledRanges?: readonly { start: string | Date; end: string | Date; label?: string }[];
	/** Returning text disables the day and gives the reason. */
	isDisabled?: (date: string) => boolean | string | undefined;
	/** In days, both ends included. */
	minRangeLength?: number;
	maxRangeLength?: number;
	holidays?: readonly PickerHoliday[];
	getBadge?: (date: string) => readonly PickerBadge[] | undefined;
	/** 1 (Monday) to 7, with 0 also Sunday. */
	weekStartsOn?: number;
	disabled?: boolean;
	/** The user has changed the value. */
	onchange?: (value: PickerValue<M>) => void;
	/** The user has completed a pick, even of the same value. */
	onpick?: (value: PickerValue<M>) => void;
}
