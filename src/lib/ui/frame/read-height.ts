import { show } from '../../core/errors.js';

const LENGTH = /^[\w\s.%()+*/,-]+$/;

/** The `height` prop as a CSS length; a number, also as text, is pixels. */
export function readHeight(height: number | string | undefined): string {
	const text = String(height ?? '').trim() || '600';
	if (+text > 0) return `${+text}px`;
	const isLength = LENGTH.test(text) && text.split('(').length === text.split(')').length;
	if (isLength && (globalThis.CSS?.supports?.('height', text) ?? true))
		return text.replace(/^auto$/i, 'auto');
	throw new RangeError(
		`height is ${show(height)}: give pixels, a CSS length such as "80vh", or "auto"`
	);
}
