import { DAY_MS, daysAfter } from '../dates.js';

/** The fewest nights that may be booked. */
export const MINIMUM_STAY = 2;

const numberOf = (date: string): number => Date.parse(date) / DAY_MS;

/** True if a night is already booked. The sample pattern repeats every 23 days. */
export function isTaken(date: string): boolean {
	return [0, 1, 2, 11, 12].includes(numberOf(date) % 23);
}

/** A night's price in euros, higher at weekends and in summer. */
export function priceOf(date: string): number {
	const night = new Date(date);
	return (
		85 + (night.getUTCDay() >= 5 ? 25 : 0) + ([5, 6, 7].includes(night.getUTCMonth()) ? 30 : 0)
	);
}

/** Lists the nights from the first to the last. */
export function nightsOf({ start, end }: { start: string; end: string }): string[] {
	return Array.from({ length: numberOf(end) - numberOf(start) + 1 }, (_, index) =>
		daysAfter(start, index)
	);
}
