import { untrack } from 'svelte';
import type { Day } from '../../core/day.js';
import type { CalendarContext } from '../../ui/context/context.js';
import type { Cursor } from '../../ui/grid/cursor.svelte.js';
import type { Geometry } from '../../ui/grid/slot.js';
import { activate, freeSlotOn } from './create.js';
import DayPopover from './DayPopover.svelte';
import { addDropZone } from './external/drop-zones.js';
import { FocusKeeper } from './focus-keeper.js';
import type { Clipboard, GestureContext } from './gesture-context.js';
import { avoidFocus } from './keyboard/avoid-focus.js';
import { listenToKeys } from './keyboard/keyboard.js';
import { listenToPointer } from './pointer/pointer.js';
import { listenToSwipe } from './pointer/swipe.js';
import { listenToZoom } from './pointer/zoom.js';
import { revealSelected } from './reveal.js';

/** The gestures of one calendar, which attach to each view that it shows. */
export class Gestures {
	readonly DayPopover: typeof DayPopover = DayPopover;
	readonly avoidFocus = avoidFocus;
	readonly #context: GestureContext;
	#revealed: unknown;

	constructor(context: CalendarContext) {
		const { announcer, engine } = context;
		let held = $state.raw<Clipboard['draftAt']>();
		this.#context = {
			...context,
			get editing(): GestureContext['editing'] {
				return engine.features.get('editing')!;
			},
			clipboard: {
				get draftAt(): Clipboard['draftAt'] {
					return held;
				},
				set(draftAt): void {
					if ((held = draftAt)) announcer.say(engine.display.labels.carryHelp);
				}
			},
			focus: { isInView: false }
		};
	}

	/** Starts a new event on a day that has no time axis, at its first free hour. */
	createOn(day: Day, geometry: Geometry): void {
		activate(freeSlotOn(day, this.#context), geometry, this.#context);
	}

	/** Listens to a view, as an attachment of its root. A grid has a cursor, and a list has none. */
	attach(
		root: HTMLElement,
		geometry: Geometry | undefined,
		cursor: Cursor | undefined
	): () => void {
		const context = this.#context;
		const { clipboard, engine, size } = context;
		const { display, drag, events, features, notices, selection, view } = engine;
		const listeners = new AbortController();
		const { signal } = listeners;
		const keeper = untrack(() => new FocusKeeper(root, context, cursor, signal));
		const stops = untrack(() => [
			listenToPointer(root, context, geometry, signal),
			listenToKeys(root, context, { keeper, cursor, isDraggable: !!geometry }, signal),
			listenToSwipe(root, context, signal),
			geometry?.zoom && listenToZoom(geometry.zoom, size, signal),
			geometry && addDropZone({ root, context, geometry }),
			events.renames.add(keeper.rename),
			() => listeners.abort()
		]);
		$effect(() => {
			void [engine.gridEvents, view.days, cursor?.slot, display.now, size.width];
			untrack(() => keeper.restore());
		});
		$effect(() => {
			const saved = features.get('editing')?.changes.saved;
			if (saved?.kind !== 'create') return;
			// The timeout lets the editor return the focus to the grid first.
			const timer = setTimeout(() => keeper.passTo(saved.events[0].id));
			return () => clearTimeout(timer);
		});
		$effect(() => {
			const request = selection.revealed;
			if (!request || request === this.#revealed || !events.isLoaded) return;
			this.#revealed = request;
			void revealSelected(root, request.day).then((element) => request.focus && element?.focus());
		});
		$effect(() => {
			if (!clipboard.draftAt || !cursor) return;
			// Reading the notices makes the draft reappear at the cursor after a drop is rejected.
			void notices.list;
			const draft = clipboard.draftAt(cursor.slot);
			untrack(() => drag.show('create', draft));
			return () => drag.cancel();
		});
		return () => stops.forEach((stop) => stop?.());
	}
}

/** Starts the gestures of a calendar. */
export function start(context: CalendarContext): Gestures {
	return new Gestures(context);
}
