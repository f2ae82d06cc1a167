import type { CalendarProps } from '../calendar/Calendar.svelte';
import type { Engine } from '../engine/engine.svelte.js';
import type { DayCalendarDetails } from '../widget.js';
import type { Inputs } from './inputs.svelte.js';

/** The props that turn a calendar's callbacks into DOM events, and show the element's problems. */
export function callbacksOf(host: HTMLElement, inputs: Inputs): CalendarProps {
	const reported = new WeakSet<Error>();
	let engine: Engine;
	let isCreating = false;

	function fire<Type extends keyof DayCalendarDetails>(
		type: Type,
		detail: DayCalendarDetails[Type]
	): boolean {
		const cancelable = /^event(change|create|click)$/.test(type);
		return host.dispatchEvent(
			new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable })
		);
	}

	function create(range: DayCalendarDetails['eventcreate']): void {
		if (!fire('eventcreate', range) || !engine.adapter.createEvent) return;
		// Asked again with no callback, the calendar does what it does for an app that has none.
		isCreating = true;
		try {
			engine.edits.create(range);
		} finally {
			isCreating = false;
		}
	}

	function showProblems(started: unknown): void {
		engine = started as Engine;
		// A calendar with `onerror` leaves unreadable events to the app, but a page may have no script.
		const unreadable = (): Error[] =>
			engine.events.warnings.filter((warning) => warning instanceof Error).slice(0, 1);
		engine.reader.each(
			'',
			() => [...inputs.problems, ...unreadable()],
			(problem) => {
				throw problem;
			}
		);
	}

	return {
		plugins: [showProblems],
		get oneventcreate(): CalendarProps['oneventcreate'] {
			return isCreating ? undefined : create;
		},
		oneventclick: (event) => fire('eventclick', event) && engine.edits.onopen?.(event),
		oneventhover: (event) => fire('eventhover', event),
		oneventchange: (change) => fire('eventchange', change),
		oneventmove: (event, start, end) => fire('eventmove', { event, start, end }),
		onresourceclick: (resource) => fire('resourceclick', resource),
		onviewchange: (id) => fire('viewchange', id),
		ondatechange: (date) => fire('datechange', date),
		onrangechange: (range) => fire('rangechange', range),
		onroutechange: (route) => fire('routechange', route),
		onerror(error): void {
			if (reported.has(error)) return;
			reported.add(error);
			fire('error', error);
		}
	};
}
