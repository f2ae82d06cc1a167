import { dayToIso, type Day } from '../../core/day.js';
import type { CalendarContext } from '../context/context.js';

/** The styling hooks of a day's element. */
export function dayAttributes(
	day: Day,
	context: CalendarContext
): Record<string, string | undefined> {
	const { display, limits, selection } = context.engine;
	const flag = (on: boolean): '' | undefined => (on ? '' : undefined);
	return {
		'data-date': dayToIso(day),
		'data-today': flag(day === display.today),
		'data-past': flag(context.appearance.isPastDay(day)),
		'data-disabled': flag(limits.disabledDays.has(day)),
		'data-selected': flag(selection.hasDay(day))
	};
}
