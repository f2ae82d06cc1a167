import { legacyHookDecode, normalizeEncoding } from '@exodus/bytes/encoding-browser.js';
import { isQuotedPrintable, parameterOf, type Property } from './lines.js';

/** A property with its text decoded, if it is in the quoted-printable of vCalendar 1.0. */
export function unquoted(property: Property, fileCharset?: string): Property {
	if (!isQuotedPrintable(property.parameters)) return property;
	const charset = normalizeEncoding(parameterOf(property, 'CHARSET') ?? '') ?? fileCharset;
	const decode = (run: string): string =>
		legacyHookDecode(
			Uint8Array.from(run.slice(1).split('='), (hex) => parseInt(hex, 16)),
			charset
		);
	const value = property.value
		.replace(/(?:=[\da-f]{2}){1,30000}/gi, decode)
		.replace(/\r\n?/g, '\n');
	return { ...property, value };
}
