import { MINUTE_MS, type Day } from '../../core/day.js';
import type { Engine } from '../../engine/engine.svelte.js';

/** Returns the current time's position on a time axis. If the axis runs past midnight, it may be on the day before. */
export function nowOnAxis({ display, limits }: Pick<Engine, 'display' | 'limits'>): {
	day: Day;
	minute: number;
	isInHours: boolean;
} {
	const { zone, now } = display;
	const day = zone.dayOf(now - limits.dayStart * MINUTE_MS);
	const minute = zone.minuteOf(now, day);
	return { day, minute, isInHours: minute >= limits.from && minute <= limits.to };
}
