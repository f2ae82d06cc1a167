import { monthSystem } from '../../core/months.js';
import { readWeekdays } from '../../core/time-of-day.js';
import type { OptionReader } from '../options/option-reader.svelte.js';
import type { Display } from '../options/display.svelte.js';
import type { ViewStateOptions } from '../options/options.js';
import type { WeekShape } from './periods.js';

/** Reads the options that say how days make up weeks and months. */
export function readShape(
	options: ViewStateOptions,
	display: Display,
	reader: OptionReader
): () => WeekShape {
	const usual = (): number => (options.mondayStart === false ? 7 : 1);
	const firstWeekday = reader.one(
		() => readWeekdays(options.weekStartsOn ?? usual(), 'weekStartsOn')[0],
		usual
	);
	const length = reader.number('days', () => options.days, 7, [1, 62]);
	const hidden = reader.one(
		() => {
			const days = readWeekdays(options.hideDays ?? [], 'hideDays');
			if (new Set(days).size === 7) throw new RangeError('hideDays hides every day of the week');
			return days.join('');
		},
		() => ''
	);
	return () => ({
		firstWeekday: firstWeekday(),
		length: Math.floor(length()),
		hidden: [...hidden()].map(Number),
		system: monthSystem(display.formats.locale)
	});
}
