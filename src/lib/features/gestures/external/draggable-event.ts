import type { Attachment } from 'svelte/attachments';
import type { EventData, TimelineEvent } from '../../../core/event.js';
import { draftOfPayload, type DragPayload, type DraggableInput } from './payload.js';
import { dropZones, type DropZone } from './drop-zones.js';
import { EdgeScroll } from '../pointer/edge-scroll.js';
import { followPress, type Dragging } from '../pointer/press.js';
import { isOnControl, type Point, type Slot } from '../../../ui/grid/slot.js';

/** The options of `draggableEvent`. */
export interface DraggableOptions<T = EventData> {
	/** Called once the event is stored, so that the app can remove it from its own list. */
	oncreate?: (event: TimelineEvent<T>) => void;
}

/** An attachment that lets the user add an element to a calendar as a new event, by dragging it or pressing Enter. */
export function draggableEvent<T = EventData>(
	input: DraggableInput<T> | (() => DraggableInput<T>),
	{ oncreate }: DraggableOptions<T> = {}
): Attachment<HTMLElement> {
	return (element) => {
		// An item that `oncreate` is about to remove must not be dragged in a second time.
		const isBusy = (): boolean => !!oncreate && element.ariaBusy === 'true';
		const onsave = async (saving: Promise<TimelineEvent<T>[] | undefined>): Promise<void> => {
			element.ariaBusy = 'true';
			const [created] = (await saving.catch(() => {})) ?? [];
			element.ariaBusy = null;
			if (created) oncreate?.(created);
		};
		const payload = (): DragPayload =>
			({ input: typeof input === 'function' ? input() : input, onsave }) as DragPayload;
		const listeners = new AbortController();
		const { signal } = listeners;
		let release: (() => void) | undefined;
		if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) element.tabIndex = 0;
		Object.assign(element.style, { userSelect: 'none', webkitUserSelect: 'none' });

		element.addEventListener(
			'pointerdown',
			(down) => {
				release?.();
				const onOwnControl =
					isOnControl(down) &&
					(down.target as Element).closest('a,button,input,select,textarea') !== element;
				if (down.button === 0 && !onOwnControl && !isBusy())
					release = followPress(down, (from) => startDrag(element, payload(), from));
			},
			{ signal }
		);
		// Only a listener that exists before the touch begins can prevent scrolling.
		element.addEventListener('touchmove', () => {}, { passive: false, signal });
		element.addEventListener(
			'keydown',
			(key) => {
				const [zone] = key.key === 'Enter' && key.target === element ? dropZones() : [];
				const cursor = zone?.root.querySelector<HTMLElement>('[data-cursor]');
				if (!cursor || isBusy()) return;
				key.preventDefault();
				zone.context.clipboard.set((slot) => draftOfPayload(payload(), slot, zone.context));
				cursor.focus();
			},
			{ signal }
		);
		return () => {
			release?.();
			listeners.abort();
		};
	};
}

/** Shows a ghost of the element under the pointer. Over a calendar, a draft event replaces the ghost. */
function startDrag(element: HTMLElement, payload: DragPayload, from: Point): Dragging {
	const box = element.getBoundingClientRect();
	const ghost = element.cloneNode(true) as HTMLElement;
	ghost.removeAttribute('id');
	ghost.inert = true;
	ghost.style.cssText += `;position:fixed;z-index:2147483647;box-sizing:border-box;margin:0;left:${box.left}px;top:${box.top}px;width:${box.width}px;pointer-events:none;opacity:.85;transition:none`;
	element.after(ghost);
	// Inside a transformed element, such as a centred dialog, `position: fixed` is relative to that
	// element.
	const placed = ghost.getBoundingClientRect();
	const held = { x: from.x + placed.left - box.left, y: from.y + placed.top - box.top };

	let over: { zone: DropZone; edges: EdgeScroll; slot: Slot } | undefined;
	let point = from;
	let frame = 0;
	const moveTo = (next: Point): void => {
		point = next;
		const [zone] = dropZones(point);
		ghost.style.translate = `${point.x - held.x}px ${point.y - held.y}px`;
		ghost.style.visibility = zone ? 'hidden' : '';
		if (zone !== over?.zone) {
			over?.zone.context.engine.drag.cancel();
			over = undefined;
		}
		if (!zone) return;
		const edges = over?.edges ?? new EdgeScroll(zone.geometry, point);
		edges.record(point);
		over = { zone, edges, slot: zone.geometry.slotAt(point) };
		zone.context.engine.drag.show('create', draftOfPayload(payload, over.slot, zone.context));
	};
	const follow = (last: number): void => {
		frame = requestAnimationFrame((time) => {
			over?.edges.step(point, time - last, over.slot);
			moveTo(point);
			follow(time);
		});
	};
	follow(performance.now());
	const cancel = (): void => {
		cancelAnimationFrame(frame);
		ghost.remove();
		over?.zone.context.engine.drag.cancel();
	};
	return {
		moveTo,
		cancel,
		drop(at) {
			moveTo(at);
			over?.zone.context.engine.drag.commit();
			cancel();
		}
	};
}
