import type { Direction } from '../saving/undo-stack.svelte.js';

const TEXT_OR_DIALOG =
	'input,textarea,select,[contenteditable],dialog:not(:has([data-part=calendar]))';

/** The root of the calendar that was changed last. It gets the undo keys while no calendar has the focus. */
let lastChanged: WeakRef<Element> | undefined;

/** Notes that the user has changed something in a calendar. */
export function noteChange(root: Element): void {
	lastChanged = new WeakRef(root);
}

/** Returns "undo" for Ctrl/Cmd+Z, and "redo" for Ctrl/Cmd+Shift+Z or Ctrl+Y, if the key is for this calendar. */
export function directionOf(key: KeyboardEvent, root: Element): Direction | undefined {
	if (!(key.ctrlKey || key.metaKey) || key.altKey || key.defaultPrevented) return;
	// On a keyboard layout without Latin letters, the key's physical position is used.
	const letter = (/^[a-z]$/i.test(key.key) ? key.key : key.code.replace('Key', '')).toLowerCase();
	if (letter !== 'z' && !(letter === 'y' && key.ctrlKey)) return;
	const path = key.composedPath();
	const target = path[0] as Element;
	const isOurs =
		path.includes(root) ||
		(lastChanged?.deref() === root &&
			root.checkVisibility?.() !== false &&
			!target.closest?.('[data-part=calendar]'));
	if (isOurs && !target.closest?.(TEXT_OR_DIALOG))
		return letter === 'y' || key.shiftKey ? 'redo' : 'undo';
}
