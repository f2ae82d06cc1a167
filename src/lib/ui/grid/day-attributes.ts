import { dayToIso, type Day } from '../../core/day.js';
import type { Stage } from '../context/context.svelte.js';

/** The styling hooks of a day's element. */
export function dayAttributes(day: Day, stage: Stage): Record<string, string | undefined> {
	const { display, limits, selection } = stage.engine;
	const flag = (on: boolean): '' | undefined => (on ? '' : undefined);
	return {
		'data-date': dayToIso(day),
		'data-today': flag(day === display.today),
		'data-past': flag(stage.isPastDay(day)),
		'data-disabled': flag(limits.disabledDays.has(day)),
		'data-selected': flag(selection.hasDay(day))
	};
}
