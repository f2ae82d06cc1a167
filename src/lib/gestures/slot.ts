import type { Day } from '../core/day.js';

/**
 * A place in a view. With a `minute` it is on a time axis, with `allDay` in the strip above one,
 * and with neither it is a whole day that takes events of both kinds, as in a month.
 */
export interface Slot {
	day: Day;
	minute?: number;
	allDay?: boolean;
	resourceId?: string;
}

/** A point of the viewport. */
export interface Point {
	x: number;
	y: number;
}

/** All that the gesture machine needs to know of a view. */
export interface Geometry {
	/** The slot nearest to a point; with `like`, of the same kind as that one. */
	slotAt(point: Point, like?: Slot): Slot;
	/** The element that scrolls, and the part of the viewport in which it shows slots. */
	scrollArea?(): { element: HTMLElement; top: number; bottom: number; left: number; right: number };
}

/** How far across an element a point is, from 0 at its inline start to 1 at its end. */
export function fractionAcross(element: Element, { x }: Point, dir: 'ltr' | 'rtl'): number {
	// Fractions of the drawn box hold under any CSS scale, and in a shadow root.
	const { left, width } = element.getBoundingClientRect();
	const fraction = (x - left) / (width || 1);
	return dir === 'rtl' ? 1 - fraction : fraction;
}

/** How far down an element a point is, from 0 to 1. */
export function fractionDown(element: Element, { y }: Point): number {
	const { top, height } = element.getBoundingClientRect();
	return (y - top) / (height || 1);
}

/** The item at a fraction of an evenly spaced row, or the nearest one. */
export function itemAt<I>(items: readonly I[], fraction: number): I {
	return items[Math.min(Math.max(Math.floor(fraction * items.length), 0), items.length - 1)];
}
