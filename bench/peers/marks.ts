import type { BenchEvent, Stage } from '../types.js';

const classOf = (id: string) => `event-${id.replace(':', '-')}`;

/** The stage's events, with a class on the two that are looked for, so that no hook runs for each. */
export function marked({ events, firstId, move }: Stage): BenchEvent[] {
	return events.map((event) =>
		event.id === firstId || event.id === move.id
			? { ...event, className: classOf(event.id) }
			: event
	);
}

export const finderIn = (target: HTMLElement) => (id: string) =>
	target.querySelector(`.${classOf(id)}`);
