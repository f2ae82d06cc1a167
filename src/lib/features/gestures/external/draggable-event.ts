import type { Attachment } from 'svelte/attachments';
import type { EventData, TimelineEvent } from '../../../core/event.js';
import { cargoDraft, type Cargo, type DraggableInput } from './payload.js';
import { dropZones, type DropZone } from './drop-zones.js';
import { EdgeScroll } from '../pointer/edge-scroll.js';
import { Listening } from '../../../ui/listening.js';
import { followPress, type Dragging } from '../pointer/press.js';
import type { Point, Slot } from '../../../ui/grid/slot.js';
import { isOnControl } from '../targets.js';

/** The options of `draggableEvent`. */
export interface DraggableOptions<T = EventData> {
	/** Takes the event once it has been stored, to strike it from the list that it came from. */
	oncreate?: (event: TimelineEvent<T>) => void;
}

/** An attachment that lets an element be dragged into a calendar, or carried there with Enter, as a new event. */
export function draggableEvent<T = EventData>(
	input: DraggableInput<T> | (() => DraggableInput<T>),
	{ oncreate }: DraggableOptions<T> = {}
): Attachment<HTMLElement> {
	return (element) => {
		// What is about to be struck from its list cannot be brought in a second time.
		const isBusy = (): boolean => !!oncreate && element.ariaBusy === 'true';
		const onsave = async (saving: Promise<TimelineEvent<T>[] | undefined>): Promise<void> => {
			element.ariaBusy = 'true';
			const [created] = (await saving.catch(() => {})) ?? [];
			element.ariaBusy = null;
			if (created) oncreate?.(created);
		};
		const cargo = (): Cargo =>
			({ input: typeof input === 'function' ? input() : input, onsave }) as Cargo;
		const listening = new Listening();
		let release: (() => void) | undefined;
		if (element.tabIndex < 0 && !element.hasAttribute('tabindex')) element.tabIndex = 0;
		Object.assign(element.style, { userSelect: 'none', webkitUserSelect: 'none' });

		listening.to(element, 'pointerdown', (down) => {
			release?.();
			const onOwnControl =
				isOnControl(down) &&
				(down.target as Element).closest('a,button,input,select,textarea') !== element;
			if (down.button === 0 && !onOwnControl && !isBusy())
				release = followPress(down, (from) => carry(element, cargo(), from));
		});
		// Only a listener that is there before the touch begins may hold the page still.
		listening.to(element, 'touchmove', () => {}, { passive: false });
		listening.to(element, 'keydown', (key) => {
			const [zone] = key.key === 'Enter' && key.target === element ? dropZones() : [];
			const cursor = zone?.root.querySelector<HTMLElement>('[data-cursor]');
			if (!cursor || isBusy()) return;
			key.preventDefault();
			zone.stage.carried = (slot) => cargoDraft(cargo(), slot, zone.stage);
			cursor.focus();
		});
		return () => {
			release?.();
			listening.stop();
		};
	};
}

/** Shows a likeness of the element under the pointer, and over a calendar its draft there instead. */
function carry(element: HTMLElement, cargo: Cargo, from: Point): Dragging {
	const box = element.getBoundingClientRect();
	const likeness = element.cloneNode(true) as HTMLElement;
	likeness.removeAttribute('id');
	likeness.inert = true;
	likeness.style.cssText += `;position:fixed;z-index:2147483647;box-sizing:border-box;margin:0;left:${box.left}px;top:${box.top}px;width:${box.width}px;pointer-events:none;opacity:.85;transition:none`;
	element.after(likeness);
	// Inside a transformed box, as a centred dialog is, "fixed" counts from that box.
	const placed = likeness.getBoundingClientRect();
	const held = { x: from.x + placed.left - box.left, y: from.y + placed.top - box.top };

	let over: { zone: DropZone; edges: EdgeScroll; slot: Slot } | undefined;
	let point = from;
	let frame = 0;
	const moveTo = (next: Point): void => {
		point = next;
		const [zone] = dropZones(point);
		likeness.style.translate = `${point.x - held.x}px ${point.y - held.y}px`;
		likeness.style.visibility = zone ? 'hidden' : '';
		if (zone !== over?.zone) {
			over?.zone.stage.engine.drag.cancel();
			over = undefined;
		}
		if (!zone) return;
		const edges = over?.edges ?? new EdgeScroll(zone.geometry, point);
		edges.pass(point);
		over = { zone, edges, slot: zone.geometry.slotAt(point) };
		zone.stage.engine.drag.show('create', cargoDraft(cargo, over.slot, zone.stage));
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
		likeness.remove();
		over?.zone.stage.engine.drag.cancel();
	};
	return {
		moveTo,
		cancel,
		drop(at) {
			moveTo(at);
			over?.zone.stage.engine.drag.commit();
			cancel();
		}
	};
}
