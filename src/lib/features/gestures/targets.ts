import type { TimelineEvent } from '../../core/event.js';
import type { EngineHost } from '../../engine/engine.svelte.js';
import type { Grab, Steps } from './placement.js';
import type { Point } from '../../ui/grid/slot.js';

/** An event on screen. */
export interface EventOnScreen {
	element: HTMLElement;
	event: TimelineEvent;
}

const HANDLE_PIXELS = 8;
const TOUCH_HANDLE_PIXELS = 18;

/** The event that a DOM event happened in, found by id so that no event needs a listener. */
export function eventAt({ target }: Event, { engine }: EngineHost): EventOnScreen | undefined {
	const element = (target as Element).closest?.<HTMLElement>('[data-event-id]');
	const event = element && engine.events.byId(element.dataset.eventId as string);
	return event ? { element, event } : undefined;
}

/** The id of the resource in whose row or column an element lies; empty for "Unassigned". */
export function resourceAround(element: Element): string | undefined {
	return element.closest<HTMLElement>('[data-scroller] [data-resource-id]')?.dataset.resourceId;
}

/** Whether a DOM event happened in the part of a view where events can be created. */
export function isOnSlots({ target }: Event): boolean {
	return !!(target as Element).closest?.('[data-slots],[popover]')?.hasAttribute('data-slots');
}

/** Whether a drag from a point of an event moves or resizes it. Its `data-handles` names the edges that resize. */
export function modeAt(
	element: HTMLElement,
	{ x, y }: Point,
	dir: 'ltr' | 'rtl',
	isTouch: boolean
): Grab['mode'] {
	const handles = element.dataset.handles ?? '';
	const box = element.getBoundingClientRect();
	const vertical = /top|bottom/.test(handles);
	const size = vertical ? box.height : box.width;
	const offset = vertical ? y - box.top : dir === 'rtl' ? box.right - x : x - box.left;
	// A label beside its bar does not resize it.
	if (offset < -1 || offset > size + 1) return 'move';
	const reach = isTouch ? TOUCH_HANDLE_PIXELS : HANDLE_PIXELS;
	// A finger covers all of a short event, so only a small part at its end resizes it.
	const isShort = isTouch && size < reach * (vertical ? 2 : 4);
	if (/bottom|end/.test(handles) && size - offset <= Math.min(reach, size / (isShort ? 4 : 3)))
		return 'resize-end';
	if (!isShort && /top|start/.test(handles) && offset <= Math.min(reach * 0.75, size / 4))
		return 'resize-start';
	return 'move';
}

/** The grid that a calendar's gestures snap to. */
export function stepsOf({ engine }: EngineHost): Steps {
	const { snap, minDuration, maxDuration, from, to } = engine.limits;
	return { zone: engine.display.zone, snap, minDuration, maxDuration, from, to };
}
