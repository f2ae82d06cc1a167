import { windowOf } from '../frame/window-of.js';

// Longer than the pause that any system allows within a double click by default.
const GUARD_MS = 900;

/** Ignores the second click of a double click, which would hit whatever the first one opened or uncovered. */
export function dropSecondClick(element: Element): void {
	const listeners = new AbortController();
	const { signal } = listeners;
	const drop = (mouse: MouseEvent): void => {
		if (mouse.detail > 1) {
			mouse.preventDefault();
			mouse.stopPropagation();
		} else if (mouse.type === 'mousedown') listeners.abort();
	};
	for (const type of ['mousedown', 'click'] as const)
		windowOf(element).addEventListener(type, drop, { capture: true, signal });
	setTimeout(() => listeners.abort(), GUARD_MS);
}
