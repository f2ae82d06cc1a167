import { untrack } from 'svelte';
import type { Day } from '../../core/day.js';
import type { EngineHost } from '../../engine/engine.svelte.js';

/** Calls `show` after each jump to a day, such as by Today or `currentDate`, once its events are drawn. */
export function onVisit({ engine: { events, view } }: EngineHost, show: (day: Day) => void): void {
	let last = untrack(() => view.visit);
	$effect(() => {
		const { visit } = view;
		if (!events.isLoaded || visit === last) return;
		last = visit;
		if (visit) untrack(() => show(view.focus));
	});
}
