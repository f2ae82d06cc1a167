import { probeBrand, probeSurface } from './probe.js';
import { warnOfColor } from './read-color.js';
import { takeReading, type AutoThemeOptions } from './reading.js';

/** Returns the theme string that `auto` finds inside an element, or on its page if it is detached. */
export function probeTheme(element: HTMLElement, options: AutoThemeOptions = {}): string {
	if (element?.nodeType !== 1) {
		throw new TypeError(`probeTheme: ${String(element)} is not an element, such as document.body`);
	}
	const { body, documentElement } = element.ownerDocument;
	const root = element.isConnected ? element : (body ?? documentElement);
	const surface = probeSurface(root);
	const { values } = takeReading(root, {
		seeds: { ...surface, accent: probeBrand(root, surface.background) },
		pins: options,
		declared: new Map(),
		reject: warnOfColor
	});
	return [...values]
		.filter(([name]) => name.startsWith('--dt-'))
		.map(([name, value]) => `${name}: ${value};`)
		.join(' ');
}
