import { DAY_MINUTES, dayToIso, eachDay, localDay, type Day, type DayRange } from '../core/day.js';
import { parseDateText } from '../core/date-text.js';
import { pickerEnglish, type PickerLabels } from '../core/english.js';
import { withGlobalLabels } from '../core/labels.js';
import { monthOf, monthSystem } from '../core/months.js';
import type { PickerPreset, PickerRange } from './options.js';
import type { Picker } from './picker.svelte.js';
import { dayAt, type Point } from './points.js';

/** The ids of the built-in presets, which are also the keys of their labels. */
type BuiltInPresetId = 'today' | 'last7Days' | 'thisMonth' | 'lastMonth';

function preset(id: BuiltInPresetId, days: (today: Day, system: string) => DayRange): PickerPreset {
	return {
		id,
		get label(): string {
			return withGlobalLabels(pickerEnglish)[id];
		},
		range(context): PickerRange {
			const { start, end } = context
				? days(parseDateText(context.today).day, monthSystem(context.locale))
				: days(localDay(new Date()), 'gregory');
			return { start: dayToIso(start), end: dayToIso(end - 1) };
		}
	};
}

/** Today, the last 7 days, this month and last month, in the picker's language and calendar. */
export const builtInPresets: readonly PickerPreset[] = [
	/* @__PURE__ */ preset('today', (today) => ({ start: today, end: today + 1 })),
	/* @__PURE__ */ preset('last7Days', (today) => ({ start: today - 6, end: today + 1 })),
	/* @__PURE__ */ preset('thisMonth', monthOf),
	/* @__PURE__ */ preset('lastMonth', (today, system) =>
		monthOf(monthOf(today, system).start - 1, system)
	)
];

/** Returns the points that a preset stands for in a picker. */
export function presetPoints(picker: Picker, preset: PickerPreset): Point[] {
	const { config } = picker;
	const { today, formats } = config.display;
	const range = preset.range({ today: dayToIso(today), locale: formats.locale });
	const [from, to] = [range.start, range.end].map((end) =>
		config.readDay(end, `Preset ${preset.id}:`)
	);
	// A preset is cut to `min` and `max`. One that is wholly outside them is kept, and then refused.
	const start = Math.min(Math.max(from, dayAt(config.min())), to);
	const last = Math.max(Math.min(to, dayAt(config.max())), start);
	const mode = config.mode();
	const ends = mode === 'range' ? [start, last] : [start];
	const days = mode === 'multiple' ? eachDay({ start, end: last + 1 }) : ends;
	const toEnd = mode === 'range' && config.granularity() === 'datetime' ? DAY_MINUTES - 1 : 0;
	return days.map((day, index) => {
		const point = day * DAY_MINUTES + index * toEnd;
		return dayAt(picker.clampTime(point)) === day ? picker.clampTime(point) : point;
	});
}

/** Returns a preset's label, in the picker's language if the preset is built in. */
export function presetLabel({ id, label }: PickerPreset, labels: PickerLabels): string {
	const key = id as BuiltInPresetId;
	return label === withGlobalLabels(pickerEnglish)[key] ? labels[key] : label;
}
