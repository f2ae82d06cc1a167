import type { CalendarLabels } from '../../../core/labels.js';
import type { CustomField } from '../fields.js';

/** Says what is wrong with the value of one of the app's own fields, or returns nothing. */
export function fieldError(
	{ type, required }: CustomField,
	value: unknown,
	labels: CalendarLabels
): string | undefined {
	const isEmpty = type === 'checkbox' ? !value : `${value ?? ''}`.trim() === '';
	if (isEmpty) return required ? labels.valueMissing : undefined;
	if (type === 'number' && !Number.isFinite(Number(value))) return labels.writeLike('12');
	if (type === 'email' && !/^[^\s@]+@[^\s@]+$/.test(String(value)))
		return labels.writeLike('name@example.com');
}
