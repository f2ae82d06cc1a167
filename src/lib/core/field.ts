import { show } from './errors.js';

const FIELD_TYPES = [
	'text',
	'textarea',
	'number',
	'email',
	'tel',
	'checkbox',
	'select',
	'combobox'
] as const;

/** A choice of a `select` or a `combobox`. */
export type FieldOption = string | number | { value: string | number; label?: string };

/** One of the app's own fields, in the editor or in a booking form. */
export interface Field {
	key: string;
	label: string;
	/** `text` by default. */
	type?: (typeof FIELD_TYPES)[number];
	/** The choices of a `select`, or the suggestions of a `combobox`, which may depend on the typed text. */
	options?:
		| readonly FieldOption[]
		| ((text: string) => readonly FieldOption[] | Promise<readonly FieldOption[]>);
	required?: boolean;
}

/** An option with both its value and its label. */
export interface LabelledOption {
	value: string | number;
	label: string;
}

/** A field that has been validated, with its defaults filled in. */
export interface CheckedField extends Required<Omit<Field, 'options'>> {
	options?: LabelledOption[];
}

/** Gives an option a label if it has none. */
export function readOption(option: FieldOption): LabelledOption {
	const { value, label } = typeof option === 'object' ? option : { value: option, label: option };
	return { value, label: String(label ?? value) };
}

/** Validates a field, and throws an error that says what is wrong. A function in `options` is left out. */
export function readField({ key, label, type = 'text', options, required }: Field): CheckedField {
	if (!key || !label) throw new Error('each field needs a key and a label');
	if (!FIELD_TYPES.includes(type))
		throw new Error(`the type ${show(type)} is none of ${FIELD_TYPES.join(', ')}`);
	const list = Array.isArray(options) ? options.map(readOption) : undefined;
	if (type === 'select' && !list?.length)
		throw new Error(`the field ${show(key)} needs a list of options`);
	return { key, label, type, required: !!required, options: list };
}
