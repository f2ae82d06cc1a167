<!-- @component Tells screen readers, politely, of navigation, saved changes and refusals. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { noteChange } from '../../features/editing/undo-keys.js';
	import { deedOf } from '../../features/editing/change-summary.js';
	import { getStage } from '../context/context.svelte.js';
	import { titleOf, whenOf } from '../events/event-text.js';

	const AFTER_DIALOG_MS = 100;
	const stage = getStage();
	const { display, edits, view } = stage.engine;

	let region: HTMLElement;

	let opened = false;
	$effect(() => {
		const { title } = view;
		if (opened) stage.announce(title);
		opened = true;
	});

	$effect(() => {
		const { saved } = edits;
		if (!saved) return;
		untrack(() => {
			const isPlaced = saved.events.length === 1 && /create|move|resize|edit/.test(saved.kind);
			const when = isPlaced && whenOf(saved.events[0], display);
			const where = isPlaced && stage.resourceName(saved.events[0].resourceId);
			const isTurned = saved.events.length === 1 && /undo|redo/.test(saved.kind);
			const what = isTurned && titleOf(saved.events[0], display);
			const warnings = saved.warnings.map(({ message }) => message);
			const text = [deedOf(saved, display), what, when, where, ...warnings]
				.filter(Boolean)
				.join(', ');
			// Behind a modal dialog the region is inert, and what is written to it is never spoken.
			if (region.parentElement?.querySelector('dialog[open]'))
				setTimeout(() => stage.announce(text), AFTER_DIALOG_MS);
			else stage.announce(text);
			noteChange(stage);
		});
	});

	$effect(() => {
		if (edits.setback) stage.announce(edits.setback.message);
	});

	$effect(() => {
		if (stage.carried) untrack(() => stage.announce(display.labels.carryHelp));
	});
</script>

<div class="dt-announcer" role="status" aria-live="polite" aria-atomic="true" bind:this={region}>
	{stage.announcement}
</div>

<style>
	.dt-announcer {
		position: absolute;
		width: 1px;
		height: 1px;
		overflow: clip;
		clip-path: inset(50%);
		white-space: nowrap;
	}
</style>
