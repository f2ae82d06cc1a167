import { dayToIso, localDay, type Day, type DayRange } from '../core/day.js';
import { parseDateText } from '../core/date-text.js';
import { pickerEnglish } from '../core/english.js';
import { withChosen } from '../core/labels.js';
import { monthOf, monthSystem } from '../core/months.js';
import type { PickerPreset, PickerRange } from './options.js';

/** The ids of the built-in presets, which are also the keys of their labels. */
export type BuiltInPresetId = 'today' | 'last7Days' | 'thisMonth' | 'lastMonth';

function preset(id: BuiltInPresetId, days: (today: Day, system: string) => DayRange): PickerPreset {
	return {
		id,
		get label(): string {
			return withChosen(pickerEnglish)[id];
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
