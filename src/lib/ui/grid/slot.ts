import type { Day } from '../../core/day.js';

/**
 * A position in a view. It has a `minute` on a time axis, and `allDay` in the all-day strip. With
 * neither, it is a whole day that accepts both kinds of event, as in a month.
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

/** A time axis that can be zoomed. */
export interface ZoomAxis {
	/** The element on which a pinch or Ctrl+wheel zooms. */
	element(): HTMLElement;
	/** The present scale, in any unit that is proportional to the axis's length. */
	size(): number;
	/** Changes the scale so that the time at a point stays there. Without it, the scale is `hourHeight`. */
	zoomTo?(size: number, point: Point): void;
}

/** What the gestures need to know about a view. */
export interface Geometry {
	/** The direction of the slots: time running down or sideways, or days in weeks. A list has no axis. */
	axis?: 'down' | 'sideways' | 'days';
	/** Whether long events are in a separate all-day strip. */
	hasStrip?: boolean;
	/** Whether each resource, if there are any, has slots of its own. */
	hasResources?: boolean;
	/** Whether the slots along a sideways axis are whole days. */
	hasDaySlots?: boolean;
	/** The minutes of a slot, if not those of `snapInterval`. */
	step?: number;
	/** What a click or Enter on a slot does, in a view where nothing is created or dragged. */
	activate?(slot: Slot): void;
	/** Returns extra text about a slot for screen readers. */
	describe?(slot: Slot): string | undefined;
	/** Returns the slot nearest to a point. With `like`, it is all-day or timed as that slot is. */
	slotAt(point: Point, like?: Slot): Slot;
	/** The time axis, if it can be zoomed. */
	zoom?: ZoomAxis;
	/** The element that scrolls, and the part of the viewport in which it shows slots. */
	scrollArea?(): { element: HTMLElement; top: number; bottom: number; left: number; right: number };
}

/** The minute of the day that is used when a slot has no time: 9:00. */
export const DEFAULT_MINUTE = 9 * 60;

/** How long a finger must hold still before it drags. */
export const HOLD_MS = 350;

const CONTROL = 'a[href],button,input,select,textarea,label,[contenteditable]';

/** Whether a DOM event happened in an interactive element, such as a link in a snippet. */
export function isOnControl({ target, currentTarget }: Event): boolean {
	const control = (target as Element).closest?.(CONTROL);
	return (
		!!control &&
		(currentTarget as Element).contains(control) &&
		!control.hasAttribute('data-event-id')
	);
}

/** Where a pointer is. */
export function pointOf({ clientX, clientY }: MouseEvent): Point {
	return { x: clientX, y: clientY };
}

/** Whether a pointer is at least `pixels` away from a point. */
export function hasMovedBy(
	{ x, y }: Point,
	{ clientX, clientY }: MouseEvent,
	pixels: number
): boolean {
	return Math.hypot(clientX - x, clientY - y) >= pixels;
}

/** How far across an element a point is, from 0 at its inline start to 1 at its end. */
export function fractionAcross(element: Element, { x }: Point, dir: 'ltr' | 'rtl'): number {
	// A fraction of the bounding box is correct under any CSS scale, and in a shadow root.
	const { left, width } = element.getBoundingClientRect();
	const fraction = (x - left) / (width || 1);
	return dir === 'rtl' ? 1 - fraction : fraction;
}

/** How far down an element a point is, from 0 to 1. */
export function fractionDown(element: Element, { y }: Point): number {
	const { top, height } = element.getBoundingClientRect();
	return (y - top) / (height || 1);
}

/**
 * Returns the part of a scroller that shows slots, without its header and its sticky side column.
 */
export function slotArea(
	element: HTMLElement,
	head: Element,
	side: number,
	dir: 'ltr' | 'rtl'
): ReturnType<NonNullable<Geometry['scrollArea']>> {
	const { bottom, left, right } = element.getBoundingClientRect();
	const top = head.getBoundingClientRect().bottom;
	return dir === 'rtl'
		? { element, top, bottom, left, right: right - side }
		: { element, top, bottom, left: left + side, right };
}

/** The item at a fraction of an evenly spaced row, or the nearest one. */
export function itemAtFraction<I>(items: readonly I[], fraction: number): I {
	return items[Math.min(Math.max(Math.floor(fraction * items.length), 0), items.length - 1)];
}
