import { untrack } from 'svelte';
import type { Day } from '../../core/day.js';
import { sameValue } from '../../core/equality.js';
import type { DateRange } from '../../core/event.js';
import type { CalendarOptions } from '../options/options.js';
import type { ViewState } from './view-state.svelte.js';

type Callbacks = Pick<CalendarOptions, 'onviewchange' | 'ondatechange' | 'onrangechange'>;

/**
 * Returns a reactive function that calls the callbacks for whatever has changed since its last call.
 * The first call compares with what the options asked for, so that bound props follow a route.
 */
export function reportNavigation(state: ViewState, today: Day, callbacks: Callbacks): () => void {
	// A server computes a derived value only once, so the view is not read before a route has set it.
	const { view, day: focus = today } = state.requested;
	let last: { view: string; focus: Day; range?: DateRange } = { view, focus };
	return () => {
		const { view, focus, focusDate, range } = state;
		const previous = last;
		last = { view, focus, range };
		untrack(() => {
			if (view !== previous.view) callbacks.onviewchange?.(view);
			if (focus !== previous.focus) callbacks.ondatechange?.(new Date(focusDate));
			if (!sameValue(range, previous.range))
				callbacks.onrangechange?.({ start: new Date(range.start), end: new Date(range.end) });
		});
	};
}
