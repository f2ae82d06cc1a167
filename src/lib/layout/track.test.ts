import fc from 'fast-check';
import { expect, test } from 'vitest';
import { getZone } from '../core/zone.js';
import { evenScale } from './time-scale.js';
import { layoutTrack, MIN_BAR_WIDTH, placeOnTrack, trackLength } from './track.js';

const MONDAY = Date.UTC(2026, 4, 11) / 864e5;
const between = (min, max) => fc.integer({ min, max });
const timed = (from, length) => ({
	start: new Date((MONDAY * 1440 + from) * 6e4),
	end: new Date((MONDAY * 1440 + from + length) * 6e4)
});
const tracks = fc
	.tuple(fc.subarray([0, 1, 2, 3, 4], { minLength: 1 }), between(0, 10), between(14, 24))
	.map(([days, from, to]) => ({
		days: days.map((day) => MONDAY + day),
		scale: evenScale(from * 60, to * 60, 60),
		zone: getZone('UTC')
	}));
const events = fc
	.tuple(between(-1440, 7200), fc.oneof(between(1, 120), between(1, 4000)))
	.map(([from, length]) => timed(from, length));

test('at a pixel a minute, an event covers exactly its visible minutes', () => {
	fc.assert(
		fc.property(tracks, events, (track, event) => {
			const { from, to } = track.scale;
			const minutes = track.days.flatMap((day) =>
				Array.from({ length: to - from }, (_, minute) => (day * 1440 + from + minute) * 6e4)
			);
			const within = (at) => at >= +event.start && at < +event.end;
			const start = minutes.findIndex(within);
			const end = minutes.findLastIndex(within) + 1;
			const starts = minutes[start] === +event.start;
			const ends = minutes[end - 1] + 6e4 === +event.end;
			expect(placeOnTrack(event, track)).toEqual(
				start < 0 ? undefined : { start, end, starts, ends }
			);
		}),
		{ seed: 1, numRuns: 100 }
	);
});

test('every bar can be seen, and no bar or label hides another or leaves the track', () => {
	fc.assert(
		fc.property(tracks, fc.array(events, { maxLength: 40, size: 'max' }), (track, all) => {
			const { bars, lanes } = layoutTrack(all, track, () => 100);
			expect(bars).toHaveLength(all.filter((event) => placeOnTrack(event, track)).length);
			for (const bar of bars) {
				expect(bar.end - bar.start).toBeGreaterThanOrEqual(MIN_BAR_WIDTH);
				expect(bar.to - bar.from).toBeGreaterThanOrEqual(90);
				expect(bar.from >= 0 && bar.to <= trackLength(track) && bar.lane < lanes).toBe(true);
				const touching = bars.filter(
					({ lane, from, to }) => lane === bar.lane && from < bar.to && to > bar.from
				);
				expect(touching).toEqual([bar]);
			}
		}),
		{ seed: 1, numRuns: 100 }
	);
});
