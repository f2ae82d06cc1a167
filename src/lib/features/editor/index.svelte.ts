import type { Placement, TimelineEvent } from '../../core/event.js';
import type { Field } from '../../core/field.js';
import type { Draft } from '../../engine/drag-state.svelte.js';
import type { CalendarContext } from '../../ui/context/context.js';
import type { BuiltInField } from '../../ui/context/props.js';
import { BUILT_IN_FIELDS, readEditorField, type CustomField } from './fields.js';

export { default as Overlay } from './EditorSlot.svelte';

/** What was typed while the editor's code was loading. */
export interface EarlyInput {
	text: string;
	hasEnter: boolean;
}

/** The event that the editor is open for, and the fields that it has. */
export class EditorState<T> {
	/** The valid items of `editor.fields`. */
	readonly fields: (BuiltInField | CustomField)[];
	/** Whether the open event gets the form, rather than the details card. */
	readonly isEditable: boolean;

	readonly #props: CalendarContext<T>['props'];
	#event = $state.raw<TimelineEvent<T>>();
	#draft = $state.raw<Draft<T>>();

	constructor({ props, engine: { permissions, reader } }: CalendarContext<T>) {
		this.#props = props;
		const seen = new Set<string>();
		const readFields = reader.each<BuiltInField | Field, BuiltInField | CustomField>(
			'editor.fields',
			() => {
				seen.clear();
				return (typeof props.editor === 'object' && props.editor?.fields) || BUILT_IN_FIELDS;
			},
			(field, name) => readEditorField(field, name, seen)
		);
		this.fields = $derived(readFields());
		this.isEditable = $derived(
			this.event?.id ? permissions.canChange(this.event) : permissions.canAdd
		);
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
