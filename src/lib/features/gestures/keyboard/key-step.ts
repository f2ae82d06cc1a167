import { dayToDate, type Day } from '../../../core/day.js';
import type { GestureContext } from '../gesture-context.js';
import type { Geometry } from '../../../ui/grid/slot.js';

/**
 * The step of an arrow key. With `along` it goes to the next slot (or week, if the slots are days),
 * and otherwise to the next day.
 */
export interface KeyStep {
	along: boolean;
	sign: 1 | -1;
}

/** The step of an arrow key in a view whose time runs along `axis`. */
export function stepOf(
	key: string,
	axis: Geometry['axis'],
	dir: 'ltr' | 'rtl'
): KeyStep | undefined {
	const [, arrow] = /^Arrow(Up|Down|Left|Right)$/.exec(key) ?? [];
	if (!arrow) return;
	const vertical = arrow === 'Up' || arrow === 'Down';
	const forward = vertical ? arrow === 'Down' : (arrow === 'Right') === (dir === 'ltr');
	return { along: vertical !== (axis === 'sideways'), sign: forward ? 1 : -1 };
}

/** Navigates to a day if it is not shown. Returns false if navigation is turned off. */
export function reveal(day: Day, context: GestureContext): boolean {
	const { view } = context.engine;
	if (view.days.includes(day)) return true;
	if (!context.appearance.canPage || day < view.validDays.start || day >= view.validDays.end)
		return false;
	// A rolling view starts at the focused day, so going to the day before it pages back in full.
	if (day === view.period.start - 1 && view.granularity === 'week' && view.days.length < 7)
		view.prev();
	if (!view.days.includes(day)) view.goTo(dayToDate(day));
	return true;
}
