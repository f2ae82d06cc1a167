import { probePage } from './probe.js';
import { warnOfColor } from './read-color.js';
import { resolveTheme, type AutoThemeOptions } from './resolve.js';

/** Returns the theme string that `auto` finds inside an element, or on its page if it is detached. */
export function probeTheme(element: HTMLElement, options: AutoThemeOptions = {}): string {
	if (element?.nodeType !== 1) {
		throw new TypeError(`probeTheme: ${String(element)} is not an element, such as document.body`);
	}
	const { body, documentElement } = element.ownerDocument;
	const root = element.isConnected ? element : (body ?? documentElement);
	return [...resolveTheme(root, probePage(root), options, warnOfColor).properties]
		.filter(([name]) => name.startsWith('--dt-'))
		.map(([name, value]) => `${name}: ${value};`)
		.join(' ');
}
