import type { Engine } from '../engine/engine.svelte.js';

/** Whether a calendar has a change or an undo under way. */
export function isSaving({ features }: Engine): boolean {
	const changes = features.get('editing')?.changes;
	return !!changes && changes.saving + changes.reverting > 0;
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
