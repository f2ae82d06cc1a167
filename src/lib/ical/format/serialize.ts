import { DAY_MS, LAST_DAY } from '../../core/day.js';

const MAX_OCTETS = 75;

/** Text as a TEXT value, in which nothing can start a new line or property. */
export function escapeText(text: string): string {
	return text.replace(/[\\;,]/g, '\\$&').replace(/\r\n?|[\n\v\f\x85\u2028\u2029]/g, '\\n');
}

/** A content line, unfolded; the value is escaped already, and parameters are quoted here. */
export function contentLine(
	name: string,
	value: string,
	parameters: Record<string, string | undefined> = {}
): string {
	let line = name;
	for (const [key, text] of Object.entries(parameters)) {
		if (text === undefined) continue;
		// RFC 6868 escapes the characters that a parameter cannot hold.
		const safe = text
			.replaceAll('^', '^^')
			.replaceAll('"', "^'")
			.replace(/\r\n?|\n/g, '^n');
		line += /[;:,]/.test(safe) ? `;${key}="${safe}"` : `;${key}=${safe}`;
	}
	return `${line}:${value}`;
}

/** The line of a TEXT property, or none when there is no text. */
export function textLine(name: string, text: string | undefined): string[] {
	return text ? [contentLine(name, escapeText(text))] : [];
}

/** Lines between a `BEGIN` and an `END`. */
export function componentLines(name: string, lines: string[]): string[] {
	return [`BEGIN:${name}`, ...lines, `END:${name}`];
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
