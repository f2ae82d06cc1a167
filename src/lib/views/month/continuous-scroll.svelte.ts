import { flushSync, untrack } from 'svelte';
import { on } from 'svelte/events';
import type { Day } from '../../core/day.js';
import type { CalendarContext } from '../../ui/context/context.js';

/**
 * An attachment for the continuous month view. Navigating scrolls to the month. Scrolling makes the
 * month in the middle the current one, which adds weeks at one end and drops them at the other.
 */
export function continuousScroll(
	{ engine: { view }, size }: CalendarContext,
	rows: () => Day[][],
	rowHeight: () => number
): (scroller: HTMLElement) => () => void {
	return (scroller) => {
		const weeks = (): HTMLElement[] => [...scroller.querySelectorAll<HTMLElement>('.dt-week')];
		const topOf = (day: Day): number => {
			const all = weeks();
			return all.at(rows().findIndex((row) => row.at(-1)! >= day))!.offsetTop - all[0].offsetTop;
		};
		$effect(() => {
			void [view.period, view.visit, rowHeight()];
			untrack(() => (scroller.scrollTop = topOf(view.period.start)));
		});
		return on(scroller, 'scroll', () => {
			const all = weeks();
			const middle = all[0].offsetTop + scroller.scrollTop + scroller.clientHeight / 2;
			const row = rows()[all.findLastIndex(({ offsetTop }) => offsetTop <= middle)];
			const day = row[row.length >> 1];
			if (size.printing || (day >= view.period.start && day < view.period.end)) return;
			const distance = topOf(day) - scroller.scrollTop;
			flushSync(() => view.pageTo(day));
			scroller.scrollTop = topOf(day) - distance;
		});
	};
}
