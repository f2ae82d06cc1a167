import { show } from '../../core/errors.js';

/** The value of a setting. */
export type SettingsValue = string | number | boolean;

/** One control of `<Settings>`. */
export type SettingsField = {
	/** Its name in `values`. */
	key: string;
	label: string;
	/** The heading that it is listed under. */
	group?: string;
	/** The key of a toggle that must be on. */
	enabledWhen?: string;
} & (
	| { type: 'range'; min: number; max: number; step?: number }
	| { type: 'toggle' }
	| { type: 'select' | 'segment'; options: readonly { value: SettingsValue; label: string }[] }
);

/** Groups fields in order of first mention, with ungrouped ones first. Throws on an invalid field. */
export function groupFields(fields: readonly SettingsField[]): [string, SettingsField[]][] {
	const groups = new Map<string, SettingsField[]>([['', []]]);
	for (const field of fields) {
		const { key, type, group } = field;
		if (!/^(range|toggle|select|segment)$/.test(type)) {
			throw new TypeError(
				`Setting ${show(key)}: type ${show(type)} is not range, toggle, select or segment`
			);
		}
		if ((type === 'select' || type === 'segment') && !Array.isArray(field.options)) {
			throw new TypeError(`Setting ${show(key)}: a ${type} needs options, as [{ value, label }]`);
		}
		groups.set(group ?? '', [...(groups.get(group ?? '') ?? []), field]);
	}
	return [...groups];
}

/** Whether a field's `enabledWhen` toggle is on and is itself enabled. */
export function isEnabled(
	{ enabledWhen }: SettingsField,
	fields: readonly SettingsField[],
	values: Readonly<Record<string, unknown>>
): boolean {
	if (!enabledWhen) return true;
	const toggle = fields.find(({ key }) => key === enabledWhen);
	const others = fields.filter((field) => field !== toggle);
	return !!values[enabledWhen] && (!toggle || isEnabled(toggle, others, values));
}
