import type { BenchEvent, Stage } from '../types.js';

const classOf = (id: string) => `event-${id.replace(':', '-')}`;

/** The scene's events. The two that the benchmark waits for get a class, so that no per-event hook is needed. */
export function marked({ events, firstId, move }: Stage): BenchEvent[] {
	return events.map((event) =>
		event.id === firstId || event.id === move.id
			? { ...event, className: classOf(event.id) }
			: event
	);
}

export const finderIn = (target: HTMLElement) => (id: string) =>
	target.querySelector(`.${classOf(id)}`);
