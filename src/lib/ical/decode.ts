import { decodeUtf16 } from '../core/encoding.js';
import { show } from '../core/errors.js';

/** An iCalendar file, as text or as its bytes. */
export type ICalSource = string | ArrayBuffer | ArrayBufferView;

const MAX_BYTES = 50 * 1024 * 1024;
const MULTI_BYTE = /^(shift_jis|euc|gb|big5)/;
const LF = 10;
const CR = 13;

/** Throws if a file of this many bytes is past the limit. */
export function checkSize(bytes: number): void {
	if (bytes > MAX_BYTES) {
		throw new RangeError('The calendar is over the limit of 50 MB: export a shorter period');
	}
}

/** A file's text; `charset` is for lines that are neither UTF-8 nor UTF-16. */
export function decode(source: ICalSource, charset?: string): string {
	if (typeof source === 'string') {
		checkSize(source.length);
		if (source.length > MAX_BYTES / 3) checkSize(new Blob([source]).size);
		return source;
	}
	if (typeof source?.byteLength !== 'number') {
		throw new TypeError(
			`Expected iCalendar text or bytes, such as await file.arrayBuffer(), but got ${show(source)}`
		);
	}
	checkSize(source.byteLength);
	const bytes = ArrayBuffer.isView(source)
		? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
		: new Uint8Array(source);
	const wide = decodeUtf16(bytes);
	if (wide !== undefined) return wide;
	const text = new TextDecoder().decode(bytes);
	if (!text.includes('\ufffd')) return text;
	const legacy = legacyDecoder(charset);
	const joined = joinSplitLetters(bytes);
	const isMultiByte = MULTI_BYTE.test(legacy.encoding) && !isMostlyUtf8(joined);
	return isMultiByte ? decodeAroundFolds(bytes, legacy) : decodeLines(joined, charset);
}

/** Decodes all but the folds, which may lie inside a letter; they stay, so that line numbers do. */
function decodeAroundFolds(bytes: Uint8Array, decoder: TextDecoder): string {
	const parts: string[] = [];
	let from = 0;
	for (let at = 0; at < bytes.length; at++) {
		let space = at;
		while (endsLine(bytes[space])) space++;
		if (space > at && isBlank(bytes[space])) {
			parts.push(decoder.decode(bytes.subarray(from, at), { stream: true }));
			parts.push(new TextDecoder().decode(bytes.subarray(at, (from = space + 1))));
		}
		at = space;
	}
	return parts.join('') + decoder.decode(bytes.subarray(from));
}

/** Moves each fold that is inside a UTF-8 letter to after it, so that line numbers stay. */
function joinSplitLetters(original: Uint8Array): Uint8Array {
	const bytes = original.slice();
	for (let at = 0; at < bytes.length; at++) {
		if (!endsLine(bytes[at])) continue;
		let space = at;
		while (endsLine(bytes[space])) space++;
		if (isBlank(bytes[space])) {
			for (let moved = 0; moved < 3 && bytes[space + 1] >> 6 === 2; moved++) {
				const byte = bytes[++space];
				bytes.copyWithin(at + 1, at, space);
				bytes[at++] = byte;
			}
		}
		at = space;
	}
	return bytes;
}

/** Bytes as UTF-8, else in a charset; line by line, as a merged file can hold both. */
export function decodeLines(bytes: Uint8Array, charset: string | undefined): string {
	const utf8 = new TextDecoder();
	const legacy = legacyDecoder(charset);
	const lines: string[] = [];
	for (let from = 0, to = 0; from < bytes.length; from = to) {
		while (to < bytes.length && !endsLine(bytes[to++]));
		const line = bytes.subarray(from, to);
		const text = utf8.decode(line);
		// A replacement character that the file itself holds is good UTF-8.
		const isUtf8 =
			!text.includes('\ufffd') || new TextEncoder().encode(text).length === line.length;
		// Unless it streams, Node reads Windows-1252 as Latin-1 and loses the euro sign.
		lines.push(isUtf8 ? text : legacy.decode(line, { stream: true }));
	}
	return lines.join('');
}

// Servers mislabel UTF-8, and one broken letter does not make it another encoding.
function isMostlyUtf8(bytes: Uint8Array): boolean {
	const letters = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '');
	return letters.replaceAll('\ufffd', '').length > letters.length * 0.75;
}

function legacyDecoder(charset: string | undefined): TextDecoder {
	try {
		if (charset && !/^utf/i.test(charset)) return new TextDecoder(charset);
	} catch {
		// A charset that the runtime does not know says no more than none.
	}
	return new TextDecoder('windows-1252');
}

function endsLine(byte: number): boolean {
	return byte === LF || byte === CR;
}

function isBlank(byte: number): boolean {
	return byte === 32 || byte === 9;
}
