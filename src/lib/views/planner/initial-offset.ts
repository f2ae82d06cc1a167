import { hourMarks, type TimeScale } from '../../layout/time-scale.js';
import type { ScrollTarget } from '../../ui/scroll/initial-scroll.svelte.js';

const HALF_LABEL = 9;

/** Returns the scroll offset that shows a target in a viewport `room` pixels high, without cutting an hour label. */
export function initialOffset(
	{ minute, isNow, isExact }: ScrollTarget,
	scale: TimeScale,
	room: number
): number {
	const target = scale.offsetOf(minute);
	const most = Math.max(Math.ceil(scale.length - room), 0);
	const lead = isNow ? room * 0.35 : Math.min(scale.offsetOf(scale.from + 30), room / 4);
	const wanted = Math.min(Math.max(Math.round(target - (isExact ? 0 : lead)), 0), most);
	// The first label hangs below its line; the others are centred on theirs.
	const labels = hourMarks(scale).map((mark) => scale.offsetOf(mark) || HALF_LABEL);
	const isClear = (edge: number): boolean =>
		labels.every((label) => Math.abs(label - edge) >= HALF_LABEL);
	const near = Array.from({ length: 4 * HALF_LABEL }, (_, step) => [wanted - step, wanted + step])
		.flat()
		.filter((top) => top >= Math.max(target - room, 0) && top <= Math.min(target, most))
		.filter(isClear);
	return near.find((top) => isClear(top + room)) ?? near[0] ?? wanted;
}
