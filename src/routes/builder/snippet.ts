import { initial, isWritable, type Values } from './fields.js';

/** Attributes by name; `true` gives one with no value, and `false` or empty text leaves it out. */
export type Attributes = Record<string, string | boolean>;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '"': '&quot;', "'": '&#39;' };

// JSON stays readable between single quotes.
function quote(value: string): string {
	const mark = value.includes('"') ? "'" : '"';
	return mark + value.replace(new RegExp(`[&<${mark}]`, 'g'), (sign) => ENTITIES[sign]) + mark;
}

/** Returns the attributes that are set, with their values as text. */
export function entriesOf(attributes: Attributes): [name: string, value: string][] {
	return Object.entries(attributes).flatMap(([name, value]) =>
		value ? [[name, value === true ? '' : value]] : []
	);
}

/** The attributes for the builder's settings and a source's text. Defaults are left out. */
export function attributesOf(values: Values, theme: string, text: string): Attributes {
	const { firstHour, lastHour, locale, source, view } = values;
	const common = {
		theme: theme !== 'auto' && theme,
		locale: locale !== initial.locale && locale,
		timezone: values.timezone
	};
	if (values.widget === 'booking') return { ...common, api: text.trim() };
	return {
		view: view !== initial.view && view,
		...common,
		height: `${values.height}`,
		'visible-hours': lastHour - firstHour < 24 && `${firstHour}-${lastHour}`,
		hour12: values.clock,
		'monday-start': !values.mondayStart && 'false',
		'hide-days': !values.weekends && '6,7',
		'show-search': values.search,
		'show-legend': values.legend,
		'show-week-numbers': values.weekNumbers,
		editable: isWritable(values) && values.editable,
		live: source === 'api' && values.live,
		[source]: text.trim()
	};
}

/** The HTML that shows a widget on any page, under a comment if there is a `note`. */
export function snippetOf(
	tag: string,
	scripts: string[],
	attributes: Attributes,
	note: string
): string {
	const lines = entriesOf(attributes).map(
		([name, value]) => `\n  ${name}${value && `=${quote(value)}`}`
	);
	const tags = scripts.map((script) => `<script src=${quote(script)} defer></script>\n`);
	return `${note && `<!-- ${note} -->\n`}${tags.join('')}<${tag}${lines.join('')}\n></${tag}>`;
}
