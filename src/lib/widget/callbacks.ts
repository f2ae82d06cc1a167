import type { CalendarProps } from '../calendar/Calendar.svelte';
import type { Engine } from '../engine/engine.svelte.js';
import type { DayCalendarDetails } from '../widget.js';
import type { Inputs } from './inputs.svelte.js';

/** The props that turn a calendar's callbacks into DOM events, and show the element's problems. */
export function callbacksOf(host: HTMLElement, inputs: Inputs): CalendarProps {
	const reported = new WeakSet<Error>();
	let engine: Engine;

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
		if (fire('eventcreate', range) && engine.events.adapter.createEvent)
			engine.features.use('editing', (editing) => editing.createByDefault(range));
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
		oneventcreate: create,
		oneventclick: (event) =>
			fire('eventclick', event) && engine.features.use('editor', (editor) => editor.open(event)),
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
