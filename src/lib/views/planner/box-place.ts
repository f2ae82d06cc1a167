import type { Box } from '../../layout/day-boxes.js';

/** The declarations that put a box in its column, in fractions so that printing can rescale it. */
export function boxPlace({ top, bottom, left, width }: Box<unknown>, length: number): string {
	const percent = (fraction: number): number => Math.round(fraction * 1e6) / 1e4;
	return (
		`top:${percent(top / length)}%;height:calc(${percent((bottom - top) / length)}% - 1px);` +
		`inset-inline-start:${percent(left)}%;width:calc(${percent(width)}% - 1px);`
	);
}
