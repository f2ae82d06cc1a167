import { stageWeeks } from './weeks.js';

const DAY = 86_400_000;

/**
 * Makes the same events on every run: so many in the five weeks that May shows, and as dense a June.
 * @param {number} perMonth
 * @returns {import('./types.js').Stage}
 */
export function stageMonths(perMonth) {
	const { now, events } = stageWeeks({ perWeek: perMonth / 5, before: 2, after: 7 });
	const days = (id, start, length) => ({
		id,
		start: new Date(start),
		end: new Date(Date.parse(start) + length * DAY)
	});
	// The events that the benchmark waits for are long and early, so they are never hidden in "+N
	// more".
	Object.assign(events[0], days('first', '2026-05-12T05:00Z', 2));
	Object.assign(events[1], days('moved', '2026-06-09T05:00Z', 2));
	return {
		view: 'month',
		now,
		events,
		firstId: 'first',
		move: days('moved', '2026-06-17T05:00Z', 2)
	};
}
