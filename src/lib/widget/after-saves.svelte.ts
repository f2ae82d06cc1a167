import type { Engine } from '../engine/calendar.svelte.js';

/** Calls `then` once, when a calendar has no change left to save. */
export function afterSaves({ edits }: Engine, then: () => void): void {
	const stop = $effect.root(() => {
		$effect(() => {
			if (edits.saving) return;
			stop();
			queueMicrotask(then);
		});
	});
}
