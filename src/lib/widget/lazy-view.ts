import type { Component } from 'svelte';
import type { CalendarView } from '../ui/context/props.js';
import LazyView from './LazyView.svelte';

type Load = () => Promise<{ default: Component }>;

/** Long enough for the first events to be painted before more code competes with them. */
const PREFETCH_DELAY_MS = 200;

const loaders = new Map<unknown, Load>();

/** Stands for a view whose code is fetched on need. The build of `day-calendar.js` uses it in `allViews`. */
export function lazyView(load: Load): Component {
	const View: Component = (anchor, given) => LazyView(anchor, { load, given });
	loaders.set(View, load);
	return View;
}

/** Fetches the views on offer in a moment, so that they can be opened offline. Returns a function that cancels. */
export function prefetchViews(views: readonly CalendarView[]): () => void {
	const timer = setTimeout(() => {
		for (const { component } of views)
			loaders
				.get(component)?.()
				.catch(() => {});
	}, PREFETCH_DELAY_MS);
	return () => clearTimeout(timer);
}
