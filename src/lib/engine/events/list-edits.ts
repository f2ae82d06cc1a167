import { sameValue } from '../../core/equality.js';
import type { EventInput } from '../../core/event.js';
import { idOf } from '../../core/read-event.js';

/** What the user made of one event of the app's list. */
export interface ListEdit<T> {
	/** `null` once it is deleted. */
	event: EventInput<T> | null;
	/** A copy of the app's own event at that time, if it had one. */
	base?: EventInput<T>;
}

/** Whether an item of a list is the event with an id. */
export function isNamed(input: EventInput<unknown>, id: string): boolean {
	return !!input && typeof input === 'object' && idOf(input) === id;
}

/** The app's list with the user's edits over it; a field that the app has changed since wins. */
export function withEdits<T>(
	list: readonly EventInput<T>[],
	edits: ReadonlyMap<string, ListEdit<T>>
): readonly EventInput<T>[] {
	if (!edits.size) return list;
	const unmet = new Map(edits);
	const edited: EventInput<T>[] = [];
	for (const input of list) {
		const id = input && typeof input === 'object' ? idOf(input) : '';
		const edit = unmet.get(id);
		if (!edit) edited.push(input);
		else if (edit.event) edited.push({ ...edit.event, ...changedFields(input, edit.base) });
		if (edit) unmet.delete(id);
	}
	for (const { event, base } of unmet.values()) if (event && !base) edited.push(event);
	return edited;
}

function changedFields<E extends object>(now: E, base: E | undefined): Partial<E> {
	const changed: Partial<E> = {};
	for (const key in { ...base, ...now }) {
		const field = key as keyof E;
		if (!sameValue(now[field], base?.[field])) changed[field] = now[field];
	}
	return changed;
}
