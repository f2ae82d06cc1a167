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
	.tuple(
		fc.subarray([0, 1, 2, 3, 4], { minLength: 1 }),
		between(0, 10),
		between(14, 24),
		between(0, 9)
	)
	.map(([days, from, to, later]) => ({
		days: days.map((day) => MONDAY + day),
		scale: evenScale((from + later) * 60, (to + later) * 60, 60),
		unit: 'hour',
		zone: getZone('UTC')
	}));
const options = { labelWidth: () => 100, labelsTakeRoom: false, maxLanes: Infinity };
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
			const { bars, lanes } = layoutTrack(all, track, { ...options, labelsTakeRoom: true });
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

test('in the row of a resource, only events that overlap take more lanes, and nothing is covered', () => {
	const longer = events.filter(({ start, end }) => +end - +start >= 12e4);
	const lists = fc.array(longer, { maxLength: 30, size: 'max' });
	fc.assert(
		fc.property(tracks, lists, fc.constantFrom('hour', 'day'), (given, all, unit) => {
			const track = { ...given, unit };
			const { bars, lanes } = layoutTrack(all, track, options);
			const ranges = all.flatMap((event) => placeOnTrack(event, track) ?? []);
			fc.pre(ranges.every(({ start, end }) => end - start >= 2));
			const depthAt = (at) => ranges.filter(({ start, end }) => start <= at && at < end).length;
			expect(lanes).toBe(Math.max(0, ...ranges.map(({ start }) => depthAt(start))));
			for (const bar of bars) {
				const { start, end } = placeOnTrack(bar.event, track);
				expect(bar.from <= bar.start && bar.start <= start).toBe(true);
				expect(bar.to >= bar.end && bar.end >= end).toBe(true);
				const touching = bars.filter(
					({ lane, from, to }) => lane === bar.lane && from < bar.to && to > bar.from
				);
				expect(touching).toEqual([bar]);
			}
			const limited = layoutTrack(all, track, { ...options, maxLanes: 2 });
			expect(limited.bars.length + limited.hidden.length).toBe(bars.length);
			expect(limited.lanes).toBe(Math.min(lanes, 2));
		}),
		{ seed: 1, numRuns: 100 }
	);
});
