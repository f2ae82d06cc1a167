import type { Day } from '../../core/day.js';
import { isLong } from '../../core/span.js';
import { firstFreeAt } from '../../features/gestures/create.js';
import type { Slot } from '../../ui/grid/slot.js';
import type { Stage } from '../../ui/context/context.svelte.js';

const MORNING = 9 * 60;

/** Where a day with no time axis gets a new event: its first free hour from the morning, or from now. */
export function freeSlotOn(day: Day, stage: Stage): Slot {
	const { display, edits, limits, visibleEvents } = stage.engine;
	const earliest = day === display.today ? display.zone.minuteOf(display.now) : MORNING;
	const minutes = [limits.from];
	for (let hour = Math.floor(limits.from / 60) + 1; hour * 60 < limits.to; hour++) {
		minutes.push(hour * 60);
	}
	const slots = [
		...minutes.filter((minute) => minute >= earliest),
		...minutes.filter((minute) => minute < earliest).reverse()
	].map((minute) => ({ day, minute }));
	const allowed = slots.filter((slot) => edits.allows(firstFreeAt(slot, stage)));
	const free = allowed.find((slot) => {
		const { start, end } = firstFreeAt(slot, stage);
		return !visibleEvents.some((event) => !isLong(event) && event.start < end && event.end > start);
	});
	return free ?? allowed[0] ?? slots[0];
}
