import type { Stage } from '../../ui/context/context.svelte.js';
import { Listening } from '../../ui/listening.js';

/** The calendar that was changed last, which the keys are for while it shows and no calendar has the focus. */
let latest: WeakRef<Stage> | undefined;

/** Notes that the user has changed something in a calendar. */
export function noteChange(stage: Stage): void {
	latest = new WeakRef(stage);
}

/** Undoes on Ctrl or Cmd+Z, and redoes with Shift or on Ctrl+Y, unless text is being typed. */
export function listenToUndoKeys(root: HTMLElement, stage: Stage): () => void {
	const { drag, edits } = stage.engine;
	const listening = new Listening();
	listening.to(document, 'keydown', (key) => {
		if (!(key.ctrlKey || key.metaKey) || key.altKey || key.defaultPrevented) return;
		// A layout with no Latin letters has its undo where Z would be.
		const letter = /^[a-z]$/i.test(key.key)
			? key.key.toLowerCase()
			: key.code.replace('Key', '').toLowerCase();
		if (letter !== 'z' && !(letter === 'y' && key.ctrlKey)) return;
		const path = key.composedPath();
		const target = path[0] as Element;
		const isOurs =
			path.includes(root) ||
			(latest?.deref() === stage &&
				root.checkVisibility?.() !== false &&
				!target.closest?.('[data-part=calendar]'));
		if (
			!isOurs ||
			drag.draft ||
			target.closest?.(
				'input,textarea,select,[contenteditable],dialog:not(:has([data-part=calendar]))'
			)
		)
			return;
		key.preventDefault();
		edits.turn(letter === 'y' || key.shiftKey ? 'redo' : 'undo');
	});
	return () => listening.stop();
}
