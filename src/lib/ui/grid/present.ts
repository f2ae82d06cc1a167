import { MINUTE_MS, type Day } from '../../core/day.js';
import type { Engine } from '../../engine/engine.svelte.js';

/** Where the present lies on a time axis. Past midnight, it may be late on the day before. */
export function presentOf({ display, limits }: Pick<Engine, 'display' | 'limits'>): {
	day: Day;
	minute: number;
	isInHours: boolean;
} {
	const { zone, now } = display;
	const day = zone.dayOf(now - limits.dayStart * MINUTE_MS);
	const minute = zone.minuteOf(now, day);
	return { day, minute, isInHours: minute >= limits.from && minute <= limits.to };
}
