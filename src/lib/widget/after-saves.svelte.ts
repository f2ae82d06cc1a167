import type { Engine } from '../engine/engine.svelte.js';

/** Whether a calendar has a change or an undo under way. */
export function isSaving({ edits }: Engine): boolean {
	return edits.saving + edits.turning > 0;
}

/** Calls `then` once, when a calendar has no change left to save. */
export function afterSaves(engine: Engine, then: () => void): void {
	const stop = $effect.root(() => {
		$effect(() => {
			if (isSaving(engine)) return;
			stop();
			queueMicrotask(then);
		});
	});
}
