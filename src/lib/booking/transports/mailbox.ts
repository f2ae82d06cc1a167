import { show } from '../../core/errors.js';

/** A mail address, and whose it is. */
export interface Mailbox {
	name: string;
	address: string;
}

/** `ada@example.com`, `Ada <ada@example.com>` or `{ name, address }`. */
export type MailboxInput = string | { name?: string; address: string };

// Dots only separate words, on both sides of the @.
const WORDS = String.raw`[^\s\p{Cc}@<>()[\],;:"\\.]+(\.[^\s\p{Cc}@<>()[\],;:"\\.]+)*`;
const ADDRESS = new RegExp(`^${WORDS}@${WORDS}$`, 'u');
const MAX_ADDRESS = 254;

/** Text as a header may hold it. */
export function oneLine(text: string): string {
	return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();
}

/** Whether a text is one bare mail address. */
export function isMailAddress(text: string): boolean {
	return text.length <= MAX_ADDRESS && ADDRESS.test(text);
}

/** Reads exactly one mailbox, so that what a guest typed can never add a recipient. */
export function readMailbox(input: MailboxInput, field: string): Mailbox {
	const { name = '', address } =
		typeof input === 'string' ? splitName(input.trim()) : (input ?? {});
	const bare = typeof address === 'string' ? address.trim() : '';
	if (!isMailAddress(bare)) {
		const problem = `is ${show(address ?? input)}, not one mail address such as ada@example.com`;
		throw new TypeError(`${field} ${problem}`);
	}
	return { name: oneLine(String(name ?? '')), address: bare };
}

/** An address in a form that is equal for all spellings of one mailbox. */
export function mailboxKey(address: string): string {
	const [user, domain] = address.toLowerCase().split('@');
	// A URL spells an international domain in ASCII, as a mail server does.
	const url = `http://${domain}`;
	return `${user}@${URL.canParse(url) ? new URL(url).hostname : domain}`;
}

function splitName(text: string): Mailbox {
	const open = text.lastIndexOf('<');
	const name = text.slice(0, open).trim();
	// Of a list, all but the last would be dropped unseen.
	const isList = name.includes('>') || /\S@[^\s@]+\s*[,;]/.test(name.replace(/"[^"]*"/g, ''));
	if (open < 0 || !text.endsWith('>') || isList) return { name: '', address: text };
	return { name: name.replace(/^"(.*)"$/s, '$1'), address: text.slice(open + 1, -1) };
}
