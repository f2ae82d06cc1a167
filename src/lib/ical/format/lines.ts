/** One content line, unfolded. */
export interface ContentLine {
	/** In capitals. */
	name: string;
	/** As written, each with the `;` before it. */
	parameters: string;
	value: string;
	/** The parameters by name, if they have been parsed. */
	parsed?: Record<string, string>;
}

/** A content line of a file, with its line number. */
export interface Property extends ContentLine {
	line: number;
}

const PARAMETER = /; *([\w-]*) *=? *((?:[^;"]+|"[^"]*"?)*)/g;
const NAME = /[\w-]+(?:\.[\w-]+)?[ \t]*(?=[;:=])/y;
// Lines that share one string for their name take less memory, and are compared faster.
const COMMON_NAMES = new Map(
	'BEGIN END UID DTSTAMP DTSTART DTEND RRULE EXDATE SUMMARY DESCRIPTION LOCATION STATUS SEQUENCE CREATED LAST-MODIFIED TRANSP CLASS ATTENDEE'
		.split(' ')
		.map((name) => [name, name])
);
const DATE_PROPERTIES = new Set(['DTSTART', 'DTEND', 'RDATE', 'EXDATE', 'RECURRENCE-ID']);
const RULE_OR_DURATION = /^(RRULE|DURATION)$/;
const BEFORE_DATE = /[:;=] ?"?\d{4}-?\d\d-?\d\d/;

/** Visits each unfolded line that is not blank, with the number of its first line. */
export function eachLine(file: string, visit: (content: string, line: number) => void): void {
	const text = /\r(?!\n)/.test(file) ? file.replace(/\r\r\n|\r\n?/g, '\n') : file;
	// Pasted text is often indented or padded as a whole, which shows in its first line.
	const [, indent = '', padding = ''] =
		/^\ufeff?([ \t]*)BEGIN:VCALENDAR([ \t]*)/im.exec(text.slice(0, 2000)) ?? [];
	let content = '';
	let first = 0;
	let hasSoftBreak = false;
	for (let from = 0, line = 1; from < text.length; line++) {
		const next = text.indexOf('\n', from) + 1 || text.length + 1;
		let row = text.slice(from, text[next - 2] === '\r' ? next - 2 : next - 1);
		from = next;
		if (row[0] === '\ufeff') row = row.slice(1);
		if (indent && row.startsWith(indent)) row = row.slice(indent.length);
		if (padding && row.endsWith(padding)) row = row.slice(0, -padding.length);
		// Quoted-printable text continues after a line that ends in =, with no fold.
		if (hasSoftBreak && !/^(BEGIN|END):V/i.test(row)) content += row.replace(/=$/, '');
		else if (content && (row[0] === ' ' || row[0] === '\t')) content += row.slice(1);
		else if (row.trim()) {
			if (content) visit(content, first);
			hasSoftBreak = row.endsWith('=') && isQuotedPrintable(row.split(':', 1)[0]);
			content = (hasSoftBreak ? row.replace(/=$/, '') : row).trimStart();
			first = line;
		}
		hasSoftBreak &&= row.endsWith('=');
	}
	if (content) visit(content, first);
}

/** Whether a property's parameters name the quoted-printable encoding. */
export function isQuotedPrintable(parameters: string): boolean {
	return /[;=]QUOTED-PRINTABLE\b/i.test(parameters);
}

/** Splits a line into its name, parameters and value, if it has that form. */
export function readProperty(content: string, line: number): Property | undefined {
	NAME.lastIndex = 0;
	if (!NAME.test(content)) return;
	const from = NAME.lastIndex;
	const written = content.slice(0, from);
	const name =
		COMMON_NAMES.get(written) ??
		written
			.slice(written.indexOf('.') + 1)
			.trim()
			.toUpperCase();
	let colon = from;
	for (let quoted = false; colon < content.length && (quoted || content[colon] !== ':'); colon++) {
		if (content[colon] === '"') quoted = !quoted;
	}
	if (content[from] === '=' && !DATE_PROPERTIES.has(name) && !RULE_OR_DURATION.test(name)) return;
	if (colon === content.length) colon = content.indexOf(':', from);
	const value = content.slice(colon + 1);
	if (DATE_PROPERTIES.has(name) && !/^\d{8}[^"]*$/.test(value)) {
		// Producers misplace the quotes and separators before a date, but the date shows where the value starts.
		const date = content.search(BEFORE_DATE);
		if (date >= 0) {
			const parameters = content
				.slice(from, date)
				.replace(/"|:$/g, '')
				.replace(/[:;]{1,3} ?(TZID|VALUE|RANGE)[:=]/gi, ';$1=')
				.replace(/=([^;]*)/g, (all, text) => (/[:,]/.test(text) ? `="${text}"` : all));
			return { name, parameters, value: content.slice(date + 1).replaceAll('"', ''), line };
		}
	}
	if (colon >= 0)
		return { name, parameters: content.slice(from, colon), value, line, parsed: undefined };
	if (RULE_OR_DURATION.test(name))
		return { name, parameters: '', value: content.slice(from + 1), line };
}

/** Parameters by their names in capitals, without their quotes. */
export function parseParameters(parameters: string): Record<string, string> {
	const parsed: Record<string, string> = {};
	for (let found; (found = PARAMETER.exec(parameters));)
		parsed[found[1].toUpperCase()] ??= found[2].replaceAll('"', '').trim();
	return parsed;
}

/** The value of a line's parameter, whose name is given in capitals. */
export function parameterOf({ parameters, parsed }: ContentLine, name: string): string | undefined {
	return parameters ? (parsed ?? parseParameters(parameters))[name] : undefined;
}

/** A line's parameters as written, without those of some names. */
export function parametersExcept({ parameters }: ContentLine, names: readonly string[]): string {
	return parameters.replace(PARAMETER, (all, name) =>
		names.includes(name.toUpperCase()) ? '' : all
	);
}

/** A TEXT value without its escapes. */
export function unescapeText(value: string): string {
	if (!value.includes('\\')) return value;
	return value.replace(/\\[\\;,:"nN]/g, (escape) => ('nN'.includes(escape[1]) ? '\n' : escape[1]));
}
