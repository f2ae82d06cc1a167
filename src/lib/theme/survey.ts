import type { Rgb } from './color.js';
import { lineage, readColorAt, withChild } from './page.js';
import { probeBrand, probeSurface } from './probe.js';
import type { AutoThemeOptions } from './reading.js';
import { COLOR_TOKENS } from './tokens.js';

/** What the page offers a calendar at one moment. */
export interface Survey {
	readonly accent?: Rgb;
	/** Differs whenever a new reading might. */
	readonly fingerprint: string;
}

/** Looks at the page without touching the root's style, which would restyle every event. */
export function surveyPage(root: HTMLElement, css: string, pins: AutoThemeOptions | false): Survey {
	const parent = lineage(root)[1] ?? root;
	const surface = probeSurface(parent, root);
	const tokens = [...COLOR_TOKENS, 'sans', 'serif', 'mono'].map((token) => `--dt-${token}`);
	const valuesOn = (element: Element, names: string[]): string[] => {
		const style = getComputedStyle(element);
		return names.map((name) => style.getPropertyValue(name));
	};
	// The last reading hides what rules give the root, but an empty twin of the root shows it.
	const reset = `all:initial;display:none;${tokens.join(':initial;')}:initial`;
	const ruled = withChild(root, 'div', reset, (blank) => {
		const twin = blank.appendChild(root.cloneNode() as HTMLElement);
		twin.style.cssText = css;
		twin.removeAttribute('data-scheme');
		return valuesOn(twin, [...tokens, 'color', 'background-color', 'font-family']);
	});
	const pinned = pins && pins.accent && readColorAt(root, pins.accent);
	const accent = pins ? probeBrand(root, surface.background) : undefined;
	const inherited = valuesOn(parent, [...tokens, 'color-scheme']);
	return { accent, fingerprint: JSON.stringify([surface, accent, pinned, inherited, ruled]) };
}
