// Longer than the pause that any system allows within a double click by default.
const GUARD_MS = 900;

/** Keeps the second half of a double click from whatever its first half has put under the pointer. */
export function dropSecondClick(): void {
	const listeners = new AbortController();
	const { signal } = listeners;
	const drop = (mouse: MouseEvent): void => {
		if (mouse.detail > 1) {
			mouse.preventDefault();
			mouse.stopPropagation();
		} else if (mouse.type === 'mousedown') listeners.abort();
	};
	for (const type of ['mousedown', 'click'] as const)
		window.addEventListener(type, drop, { capture: true, signal });
	setTimeout(() => listeners.abort(), GUARD_MS);
}
