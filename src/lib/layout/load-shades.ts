const SHADES = ['low', 'mid', 'high', 'max'] as const;
/** This keeps a calendar with one or two events a day pale. */
const MIN_FULL_COUNT = 8;

/** The name of a `--dt-hm-*` token. */
export type Shade = (typeof SHADES)[number];

/** Makes a function that gives a day's event count a shade, relative to all days; 0 gets none. */
export function shadeByLoad(counts: readonly number[]): (count: number) => Shade | undefined {
	const busy = counts.filter(Boolean).sort((a, b) => a - b);
	// Twice the median counts as full, so one crowded day does not make all the others pale.
	const full = Math.max((busy[busy.length >> 1] ?? 0) * 2, MIN_FULL_COUNT);
	return (count) => SHADES[Math.ceil(Math.min(count / full, 1) * SHADES.length) - 1];
}
