import { trackLength, type Track } from '../../layout/track.js';

/** Returns the CSS that positions a pixel range on a track. It uses percentages, so that printing can rescale it. */
export function placeAlong(track: Track, from: number, to: number, sideways: boolean): string {
	const length = trackLength(track);
	return `inset-${sideways ? 'inline' : 'block'}:${(from / length) * 100}% ${100 - (to / length) * 100}%;`;
}
