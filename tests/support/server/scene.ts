import * as daytide from 'daytide';
import type { Component } from 'svelte';

/** What to render, as JSON, so that the server and the browser are given the same. */
export interface Scene {
	component?: string;
	now: string;
	props?: Record<string, unknown>;
	/** The events of an adapter that knows them at once. */
	stored?: daytide.EventInput[];
}

/** How often the scenes' adapters were asked. */
export const counts = { loads: 0, subscriptions: 0 };

export function countingAdapter(events: daytide.EventInput[]): daytide.CalendarAdapter {
	const memory = daytide.createMemoryAdapter(events);
	return {
		...memory,
		fetchEvents: (range, options) => (counts.loads++, memory.fetchEvents(range, options)),
		subscribe: () => (counts.subscriptions++, () => {})
	};
}

export function setUp({ component = 'Calendar', now, props, stored }: Scene) {
	return {
		component: daytide[component as 'Calendar'] as unknown as Component,
		props: {
			...(component === 'Calendar' && { views: daytide.allViews }),
			...(stored && { adapter: countingAdapter(stored) }),
			now: () => new Date(now),
			...props
		}
	};
}
