import type { TimelineEvent } from '../../../core/event.js';
import { daysOf, isLong } from '../../../core/span.js';
import { openEvent } from '../../../ui/context/actions.js';
import type { GestureContext } from '../gesture-context.js';
import { activate } from '../create.js';
import { PointerDrag, type EventGrab } from './pointer-drag.js';
import { DRAG_PIXELS, followPress } from './press.js';
import {
	hasLeft,
	isOnControl,
	pointOf,
	type Geometry,
	type Point,
	type Slot
} from '../../../ui/grid/slot.js';
import { toggleSelection } from '../selection.js';
import { eventAt, isOnSlots, modeAt } from '../targets.js';

/** Listens once for a whole view: clicks, hovers, and presses that become drags. */
export function listenToPointer(
	root: HTMLElement,
	context: GestureContext,
	geometry: Geometry | undefined,
	signal: AbortSignal
): () => void {
	const { engine } = context;
	let release: (() => void) | undefined;
	/** The click that ends a drag is not a click. */
	let dragged = false;
	/** The last press, since a click is sent to whatever holds both of its ends. */
	let last: { point?: Point; event?: TimelineEvent; free: boolean } | undefined;

	function grabOf(down: PointerEvent): EventGrab | undefined {
		if (!geometry || geometry.activate || isOnControl(down)) return;
		const point = pointOf(down);
		const target = eventAt(down, context);
		if (!target) {
			const creates = isOnSlots(down) && engine.permissions.canCreate;
			return creates ? { mode: 'create', slot: geometry.slotAt(point) } : undefined;
		}
		const { event, element } = target;
		if (!engine.permissions.canChange(event) && !(down.altKey && engine.permissions.canAdd)) return;
		if (!isOnSlots(down)) {
			const resourceId = geometry.hasResources ? engine.resources.idOf(event) : undefined;
			return { mode: 'move', slot: { ...firstSlotOf(event, context), resourceId }, event };
		}
		const byThumb = down.pointerType === 'touch';
		const mode = down.altKey ? 'move' : modeAt(element, point, engine.display.dir, byThumb);
		return { mode, slot: geometry.slotAt(point), event };
	}

	function press(down: PointerEvent): void {
		release?.();
		dragged = false;
		const event = eventAt(down, context)?.event;
		last = {
			point: down.pointerType === 'touch' ? undefined : pointOf(down),
			event,
			// A press that closes a popover makes no event.
			free: !event && !isOnControl(down) && isOnSlots(down) && !hasOpenPopover(root)
		};
		const grab =
			down.button === 0 && (down.isPrimary || down.pointerType !== 'touch') && grabOf(down);
		if (grab && geometry) {
			const start = (from: Point): PointerDrag => {
				// The grip outlives every event's element, so a reload in mid-drag loses nothing.
				if (down.isTrusted)
					root.querySelector(':scope > [data-grip]')?.setPointerCapture(down.pointerId);
				return new PointerDrag(context, geometry, grab, from);
			};
			release = followPress(down, start, () => (dragged = true));
		}
	}

	function click(mouse: MouseEvent): void {
		const pressed = mouse.detail > 0 ? last : undefined;
		last = undefined;
		// A click's point is cut to whole pixels, and a press's is not.
		if (pressed && (dragged || (pressed.point && hasLeft(pressed.point, mouse, DRAG_PIXELS + 2))))
			return;
		if (isOnControl(mouse)) return;
		const event = eventAt(mouse, context)?.event ?? pressed?.event;
		if (event && (mouse.shiftKey || mouse.ctrlKey || mouse.metaKey))
			return toggleSelection(event, context);
		if (event) return openEvent(event, context);
		if (!geometry || !isOnSlots(mouse) || pressed?.free === false || mouse.detail > 1) return;
		// A click beside a group of events lets go of them, and no more.
		const wasGroup = engine.selection.ids.length > 1;
		engine.selection.clear();
		if (!wasGroup) activate(geometry.slotAt(pointOf(mouse)), geometry, context);
	}

	function hover(over: PointerEvent): void {
		const target = context.props.oneventhover && eventAt(over, context);
		if (target && !target.element.contains(over.relatedTarget as Node | null)) {
			context.props.oneventhover?.(target.event);
		}
	}

	root.addEventListener('pointerdown', press, { signal });
	root.addEventListener('click', click, { signal });
	root.addEventListener('pointerover', hover, { signal });
	return () => release?.();
}

function hasOpenPopover(view: HTMLElement): boolean {
	const calendar = view.closest('.dt-calendar') ?? view;
	const closing = calendar.querySelectorAll<HTMLElement>('[popover=auto],[popover=""]');
	return [...closing].some((box) => box.offsetHeight);
}

// An event in a list stands on no slot, so it is held by its start.
function firstSlotOf(event: TimelineEvent, { engine }: GestureContext): Slot {
	const { zone } = engine.display;
	const day = daysOf(event, zone).start;
	return isLong(event) ? { day, allDay: true } : { day, minute: zone.minuteOf(+event.start) };
}
