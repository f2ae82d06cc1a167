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

/** The HTML that shows a widget on any page. */
export function snippetOf(scripts: string[], attributes: Attributes): string {
	const lines = entriesOf(attributes).map(
		([name, value]) => `\n  ${name}${value && `=${quote(value)}`}`
	);
	const tags = scripts.map((script) => `<script src=${quote(script)} defer></script>\n`);
	return `${tags.join('')}<day-calendar${lines.join('')}\n></day-calendar>`;
}
