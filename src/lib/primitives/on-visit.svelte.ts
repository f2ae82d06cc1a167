import { untrack } from 'svelte';
import type { Day } from '../core/day.js';
import type { Stage } from '../stage/stage.svelte.js';

/** Has a view that scrolls show each day that is gone to, as by Today, once its events are drawn. */
export function onVisit({ engine: { events, view } }: Stage, show: (day: Day) => void): void {
	let seen = untrack(() => view.visits);
	$effect(() => {
		if (view.visits === seen || !events.loader.answered) return;
		seen = view.visits;
		untrack(() => show(view.focus));
	});
}
