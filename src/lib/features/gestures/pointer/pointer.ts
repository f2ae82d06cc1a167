import type { TimelineEvent } from '../../../core/event.js';
import { isLong } from '../../../core/span.js';
import { daysShown } from '../../../layout/by-day.js';
import { openEvent } from '../../../ui/context/actions.js';
import type { GestureContext } from '../gesture-context.js';
import { activate } from '../create.js';
import { PointerDrag, type EventGrab } from './pointer-drag.js';
import { DRAG_PIXELS, followPress } from './press.js';
import {
	hasMovedBy,
	isOnControl,
	pointOf,
	type Geometry,
	type Point,
	type Slot
} from '../../../ui/grid/slot.js';
import { toggleSelection } from '../selection.js';
import { eventAt, isOnSlots, modeAt, resourceAround } from '../targets.js';

/** Handles the clicks, hovers and drags of a view with one set of listeners. */
export function listenToPointer(
	root: HTMLElement,
	context: GestureContext,
	geometry: Geometry | undefined,
	signal: AbortSignal
): () => void {
	const { engine } = context;
	let release: (() => void) | undefined;
	/** Whether the last press became a drag, in which case its click is ignored. */
	let dragged = false;
	/** The last press, since a click's target is the common ancestor of the press and the release. */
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
			const resourceId = geometry.hasResources
				? resourceAround(element) || engine.resources.idsOf(event)[0]
				: undefined;
			return {
				mode: 'move',
				slot: { ...firstSlotOf(event, geometry, context), resourceId },
				event
			};
		}
		const isTouch = down.pointerType === 'touch';
		const mode = down.altKey ? 'move' : modeAt(element, point, engine.display.dir, isTouch);
		return { mode, slot: geometry.slotAt(point), event };
	}

	function press(down: PointerEvent): void {
		release?.();
		dragged = false;
		const event = eventAt(down, context)?.event;
		last = {
			point: down.pointerType === 'touch' ? undefined : pointOf(down),
			event,
			// A press that closes a popover does not create an event.
			free: !event && !isOnControl(down) && isOnSlots(down) && !hasOpenPopover(root)
		};
		const grab =
			down.button === 0 && (down.isPrimary || down.pointerType !== 'touch') && grabOf(down);
		if (grab && geometry) {
			const start = (from: Point): PointerDrag => {
				// An event's element may be removed by a reload during the drag, so the grip takes the capture.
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
		// The 2 extra pixels allow for a click's coordinates being rounded, unlike those of a press.
		if (
			pressed &&
			(dragged || (pressed.point && hasMovedBy(pressed.point, mouse, DRAG_PIXELS + 2)))
		)
			return;
		if (isOnControl(mouse)) return;
		const event = eventAt(mouse, context)?.event ?? pressed?.event;
		if (event && (mouse.shiftKey || mouse.ctrlKey || mouse.metaKey))
			return toggleSelection(event, context);
		if (event) return openEvent(event, context);
		if (!geometry || !isOnSlots(mouse) || pressed?.free === false || mouse.detail > 1) return;
		// A click beside a group of events only clears the selection.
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

// An event in a list is on no slot, so its drag counts from its start.
function firstSlotOf(event: TimelineEvent, { axis }: Geometry, { engine }: GestureContext): Slot {
	const { zone } = engine.display;
	const hasHours = axis && axis !== 'days' && !isLong(event);
	const day = daysShown(event, zone, 0, hasHours ? engine.limits.dayStart : 0).start;
	return isLong(event) ? { day, allDay: true } : { day, minute: zone.minuteOf(+event.start, day) };
}
