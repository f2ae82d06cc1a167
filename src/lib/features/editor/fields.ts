import { show, toError } from '../../core/errors.js';
import { readField, type CheckedField, type Field } from '../../core/field.js';
import type { BuiltInField } from '../../ui/context/props.js';

/** One of the app's own fields in the editor. */
export interface CustomField extends CheckedField {
	/** The field's `options`, if that is a function of the typed text. */
	suggest?: Extract<Field['options'], (text: string) => unknown>;
}

/** The built-in fields in their default order. */
export const BUILT_IN_FIELDS: readonly BuiltInField[] = [
	'title',
	'time',
	'allDay',
	'resource',
	'repeat',
	'color',
	'location',
	'description'
];

/** Validates an item of `editor.fields`. Errors refer to it as `name`, and `seen` collects the items so far. */
export function readEditorField(
	given: BuiltInField | Field,
	name: string,
	seen: Set<string>
): BuiltInField | CustomField {
	try {
		const isCustom = !!given && typeof given === 'object';
		if (!isCustom && !BUILT_IN_FIELDS.includes(given))
			throw new Error(
				`${show(given)} is none of ${BUILT_IN_FIELDS.join(', ')}; give your own field as { key, label, type }`
			);
		const id = isCustom ? `data.${given.key}` : given;
		if (seen.has(id)) throw new Error(`${id} is listed twice`);
		seen.add(id);
		if (!isCustom) return given;
		const { options } = given;
		return { ...readField(given), suggest: typeof options === 'function' ? options : undefined };
	} catch (cause) {
		throw new TypeError(`${name}: ${toError(cause).message}`, { cause });
	}
}
