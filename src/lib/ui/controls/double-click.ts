import { Listening } from '../listening.js';

// Longer than the pause that any system allows within a double click by default.
const GUARD_MS = 900;

/** Keeps the second half of a double click from whatever its first half has put under the pointer. */
export function dropSecondClick(): void {
	const listening = new Listening();
	const drop = (mouse: MouseEvent): void => {
		if (mouse.detail > 1) {
			mouse.preventDefault();
			mouse.stopPropagation();
		} else if (mouse.type === 'mousedown') listening.stop();
	};
	for (const type of ['mousedown', 'click'] as const)
		listening.to(window, type, drop, { capture: true });
	setTimeout(() => listening.stop(), GUARD_MS);
}
