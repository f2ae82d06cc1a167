const SHADES = ['low', 'mid', 'high', 'max'] as const;
/** A calendar with an event or two a day stays pale. */
const LEAST_FULL_DAY = 8;

/** The name of a `--dt-hm-*` token. */
export type Shade = (typeof SHADES)[number];

/** A function that shades a count of events against those of all days; no events, no shade. */
export function shadeByLoad(counts: readonly number[]): (count: number) => Shade | undefined {
	const busy = counts.filter(Boolean).sort((a, b) => a - b);
	// Twice the usual day is full, so one crowded day does not wash out all the others.
	const full = Math.max((busy[busy.length >> 1] ?? 0) * 2, LEAST_FULL_DAY);
	return (count) => SHADES[Math.ceil(Math.min(count / full, 1) * SHADES.length) - 1];
}
