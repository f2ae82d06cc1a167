import { untrack } from 'svelte';
import type { Day } from '../../core/day.js';
import type { Stage } from '../context/context.svelte.js';

/** Has a view that scrolls show each day that is gone to, as by Today or `currentDate`, once its events are drawn. */
export function onVisit({ engine: { events, view } }: Stage, show: (day: Day) => void): void {
	let seen = untrack(() => ({ visits: view.visits, focus: view.focus }));
	$effect(() => {
		const { visits, focus, isAsked } = view;
		if (!events.loader.answered) return;
		const isSet = isAsked && focus !== seen.focus && focus !== view.paged;
		if (isSet || visits !== seen.visits) untrack(() => show(focus));
		if (focus !== view.paged) view.paged = undefined;
		seen = { visits, focus };
	});
}
