import { DAY_MS, LAST_DAY } from '../../core/day.js';
import type { Component } from './components.js';
import type { ContentLine } from './lines.js';

const MAX_OCTETS = 75;
const ESCAPED = /\r\n?|[\\;,\n\v\f\x85\u2028\u2029]/g;

/** No lines. Most fields of most events have none, so they share this list. */
export const NO_LINES: readonly ContentLine[] = [];

/** Text as a TEXT value, in which nothing can start a new line or property. */
export function escapeText(text: string): string {
	return text.replace(ESCAPED, (found) => ('\\;,'.includes(found) ? `\\${found}` : '\\n'));
}

/** Builds a content line; the value is escaped already, and parameters are quoted here. */
export function contentLine(
	name: string,
	value: string,
	parameters?: Record<string, string | undefined>
): ContentLine {
	let written = '';
	for (const key in parameters) {
		const text = parameters[key];
		if (text === undefined) continue;
		// RFC 6868 escapes the characters that a parameter cannot hold.
		const safe = text
			.replaceAll('^', '^^')
			.replaceAll('"', "^'")
			.replace(/\r\n?|\n/g, '^n');
		written += /[;:,]/.test(safe) ? `;${key}="${safe}"` : `;${key}=${safe}`;
	}
	return { name, parameters: written, value };
}

/** A content line as text, unfolded. */
export function lineText({ name, parameters, value }: ContentLine): string {
	// An open quote would make other readers take the value for a parameter.
	const isBalanced = !parameters.includes('"') || parameters.split('"').length % 2 === 1;
	return `${name}${isBalanced ? parameters : parameters.replaceAll('"', '')}:${value}`;
}

/** The line of a TEXT property, or none when there is no text. */
export function textLine(name: string, text: string | undefined): readonly ContentLine[] {
	return text ? [contentLine(name, escapeText(String(text)))] : NO_LINES;
}

/** Lines between a `BEGIN` and an `END`. */
export function componentLines(name: string, lines: string[]): string[] {
	return [`BEGIN:${name}`, ...lines, `END:${name}`];
}

/** The lines of components that were read from a file. */
export function serializeComponents(
	components: readonly Component[],
	write: (line: ContentLine) => string = lineText
): string[] {
	return components
		.filter(({ name }) => /^[\w-]+$/.test(name))
		.flatMap(({ name, properties, children }) =>
			componentLines(name, [
				...properties.map((line) => write(line)),
				...serializeComponents(children, write)
			])
		);
}

/** A wall time as a DATE-TIME with no zone, such as `20260228T143000`. */
export function dateTimeText(wall: number): string {
	const text = new Date(Math.min(wall, (LAST_DAY + 1) * DAY_MS - 1)).toISOString();
	return text.slice(0, 19).replace(/[-:]/g, '');
}

/** Lines as a file: without control characters, folded between letters, each ended by CRLF. */
export function foldLines(lines: string[]): string {
	return lines
		.map((line) => `${fold(line.replace(/(?!\t)[\p{Cc}\u2028\u2029]/gu, ''))}\r\n`)
		.join('');
}

function fold(line: string): string {
	if (line.length * 3 <= MAX_OCTETS) return line;
	let folded = '';
	let from = 0;
	for (let at = 0, octets = 0; at < line.length;) {
		const point = line.codePointAt(at) as number;
		const size = point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
		octets += size;
		if (octets > MAX_OCTETS) {
			folded += `${line.slice(from, at)}\r\n `;
			[from, octets] = [at, 1 + size];
		}
		at += size === 4 ? 2 : 1;
	}
	return folded + line.slice(from);
}
