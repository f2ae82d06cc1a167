/** One content line, unfolded. */
export interface Property {
	/** In capitals. */
	name: string;
	/** As written, each with the `;` before it. */
	parameters: string;
	value: string;
	line: number;
}

const NAME = /^(?:[\w-]+\.)?([\w-]+)[ \t]*(?=[;:=])/;
const DATE_PROPERTY = /^(DTSTART|DTEND|RDATE|EXDATE|RECURRENCE-ID)$/;
const RULE_OR_DURATION = /^(RRULE|DURATION)$/;
const BEFORE_DATE = /[:;=] ?"?\d{4}-?\d\d-?\d\d/;

/** Visits each unfolded line that is not blank, with the number of its first line. */
export function eachLine(text: string, visit: (content: string, line: number) => void): void {
	// Pasted text is often indented or padded as a whole, which shows in its first line.
	const [, indent = '', padding = ''] =
		/^\ufeff?([ \t]*)BEGIN:VCALENDAR([ \t]*)/im.exec(text.slice(0, 2000)) ?? [];
	const ends = /\r\r\n|\r\n|[\r\n]|$/g;
	let content = '';
	let first = 0;
	let hasSoftBreak = false;
	for (let from = 0, line = 1; from < text.length; line++) {
		const end = ends.exec(text) as RegExpExecArray;
		let row = text.slice(from, end.index);
		from = ends.lastIndex;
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
	const found = NAME.exec(content);
	if (!found) return;
	const from = found[0].length;
	const name = found[1].toUpperCase();
	let colon = from;
	for (let quoted = false; colon < content.length && (quoted || content[colon] !== ':'); colon++) {
		if (content[colon] === '"') quoted = !quoted;
	}
	if (content[from] === '=' && !DATE_PROPERTY.test(name) && !RULE_OR_DURATION.test(name)) return;
	if (colon === content.length) colon = content.indexOf(':', from);
	const value = content.slice(colon + 1);
	if (DATE_PROPERTY.test(name) && !/^\d{8}[^"]*$/.test(value)) {
		// Producers misplace the quotes and separators before a date, but the date shows where the value starts.
		const date = content.search(BEFORE_DATE);
		if (date >= 0) {
			const parameters = content
				.slice(from, date)
				.replace(/[:;] *(TZID|VALUE|RANGE)[:=]/gi, ';$1=');
			return { name, parameters, value: content.slice(date + 1).replaceAll('"', ''), line };
		}
	}
	if (colon >= 0) return { name, parameters: content.slice(from, colon), value, line };
	if (RULE_OR_DURATION.test(name))
		return { name, parameters: '', value: content.slice(from + 1), line };
}

/** The value of a property's parameter, whose name is given in capitals. */
export function parameterOf({ parameters }: Property, name: string): string | undefined {
	if (!parameters) return;
	for (const [, key, quoted, plain] of parameters.matchAll(
		/; *([\w-]+) *= *(?:"([^"]*)"|([^;]*))/g
	)) {
		if (key.toUpperCase() === name) return (quoted ?? plain).trim();
	}
}

/** A TEXT value without its escapes. */
export function unescapeText(value: string): string {
	return value.replace(/\\([\\;,:"n])/gi, (_, sign) => (/n/i.test(sign) ? '\n' : sign));
}
