import type { Placement, TimelineEvent } from '../../core/event.js';
import type { Draft } from '../../engine/drag-state.svelte.js';
import type { CalendarContext } from '../../ui/context/context.js';

export { default as Overlay } from './EditorSlot.svelte';

/** Which event the editor is open for. */
export class EditorState<T> {
	readonly #props: CalendarContext<T>['props'];
	#event = $state.raw<TimelineEvent<T>>();
	#draft = $state.raw<Draft<T>>();

	constructor({ props }: CalendarContext<T>) {
		this.#props = props;
	}

	/** A new event has an empty id. */
	get event(): TimelineEvent<T> | undefined {
		return this.#event;
	}

	/** The new event as the views draw it while it is being edited. */
	get draft(): Draft<T> | undefined {
		return this.#draft;
	}

	/** Opens the editor, and returns whether the calendar has one. */
	open(event: TimelineEvent<T>): boolean {
		if (this.#props.editor === false) return false;
		this.#event = event;
		this.preview(event.id ? undefined : event);
		return true;
	}

	/** Opens the editor for an empty slot, and returns whether the calendar has one. */
	openNew(place: Placement): boolean {
		return this.open({ id: '', title: '', ...place });
	}

	preview(draft: Draft<T> | undefined): void {
		this.#draft = draft;
	}

	readonly close = (): void => {
		this.#event = this.#draft = undefined;
	};
}

/** Starts the editor of a calendar. */
export function start<T>(context: CalendarContext<T>): EditorState<T> {
	return new EditorState(context);
}
