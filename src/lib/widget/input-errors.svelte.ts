import { untrack } from 'svelte';
import type { Engine } from '../engine/engine.svelte.js';
import type { Inputs } from './inputs.svelte.js';

/** Shows a notice for each attribute that cannot be read, and for the first such event. Call it in an effect. */
export function showInputErrors({ events, notices, options }: Engine, inputs: Inputs): void {
	const reported = new WeakSet<Error>();
	const show = (message: string): (() => void) => notices.post({ kind: 'problem', message });

	$effect(() => {
		for (const error of inputs.errors) {
			$effect(() => show(error.message));
			if (!reported.has(error)) untrack(() => options.onerror?.(error));
			reported.add(error);
		}
	});

	// A calendar with `onerror` leaves unreadable events to the app, but a page may have no script.
	const unreadable = $derived(events.warnings.find((one) => one instanceof Error)?.message);
	$effect(() => (unreadable ? show(unreadable) : undefined));
}
