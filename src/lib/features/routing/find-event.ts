import type { Day } from '../../core/day.js';
import { daysOf, rangeOfDays } from '../../core/span.js';
import type { Engine } from '../../engine/engine.svelte.js';
import { recall } from '../../engine/recall.js';

const REACH_DAYS = 366;

/** The day of a linked event, which may have moved by up to a year since the link was made; none if it is gone. */
export async function findEventDay<T>(
	id: string,
	{ adapter, display, events, view }: Engine<T>,
	signal: AbortSignal
): Promise<Day | undefined> {
	const { zone } = display;
	const { days, focus } = view;
	let event = events.byId(id);
	if (!event) {
		const range = rangeOfDays({ start: focus - REACH_DAYS, end: focus + REACH_DAYS }, zone);
		try {
			[event] = await recall(id, range, adapter, zone, signal);
		} catch {
			// A server may refuse so wide a range; the event is then gone from where the link points.
		}
	}
	if (!event) return;
	const { start, end } = daysOf(event, zone);
	return days.find((day) => day >= start && day < end) ?? start;
}
