import type { Draft } from '../../engine/drag-state.svelte.js';
import type { CalendarContext } from '../../ui/context/context.js';
import type { Slot } from '../../ui/grid/slot.js';
import type { Editing } from '../editing/editing.svelte.js';

/** Holds a copied event or an external item until the keyboard places it. */
export interface Clipboard {
	/** Returns the draft for a slot. It is undefined while the clipboard is empty. */
	readonly draftAt: ((slot: Slot) => Draft) | undefined;
	set(draftAt: Clipboard['draftAt']): void;
}

/** Where the focus is. It is kept when the view changes, so that the next view can restore it. */
export interface FocusMemory {
	isInView: boolean;
	/** The event at the view's tab stop. */
	eventId?: string;
}

/** The calendar context, with the state that all gestures share. */
export interface GestureContext extends CalendarContext {
	/**
	 * Input is queued until editing has loaded, so this exists whenever `permissions` allow a change.
	 */
	readonly editing: Editing<Record<string, unknown>>;
	readonly clipboard: Clipboard;
	readonly focus: FocusMemory;
}
