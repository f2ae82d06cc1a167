import { alphaOf } from './color.js';
import { isInertColor, paintInCss, paintOn } from './event-colors.js';
import { needsElement, readColorAt } from './page.js';
import { readsAllColors } from './read-color.js';
import type { Reading } from './reading.js';

/** Declares an event's colours, from the fallback when its own colour is unusable. */
export type Painter = (color: string, fallback: string | undefined, quiet: boolean) => string;

/** Makes a painter that works out each colour once: exactly with a reading, in CSS without. */
export function createPainter(
	reading: Reading | undefined,
	lastResort: string,
	reject: (color: string) => void
): Painter {
	const caches = [new Map<string, string>(), new Map<string, string>()];

	function declare(color: string, quiet: boolean): string {
		if (isInertColor(color)) {
			if (!reading) return paintInCss(color, quiet);
			const resolved = readColorAt(reading.root, color);
			if (needsElement(color)) reading.borrowed.set(color, `${resolved}`);
			if (resolved && alphaOf(resolved) > 0)
				return paintOn(reading.internal.solid, resolved, quiet);
			if (!readsAllColors()) return paintInCss(color, quiet);
		}
		if (color) reject(color);
		return '';
	}

	function cached(color: string | undefined, quiet: boolean): string {
		if (!color) return '';
		const cache = caches[quiet ? 1 : 0];
		let css = cache.get(color);
		if (css === undefined) cache.set(color, (css = declare(String(color).trim(), quiet)));
		return css;
	}

	return (color, fallback, quiet) =>
		cached(color, quiet) || cached(fallback, quiet) || cached(lastResort, quiet);
}
