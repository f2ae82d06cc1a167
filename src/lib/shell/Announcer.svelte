<!-- @component Tells screen readers, politely, of navigation, saved changes and refusals. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { noteChange } from '../gestures/undo-keys.js';
	import { deedOf } from '../stage/deed.js';
	import { getStage } from '../stage/stage.svelte.js';
	import { whenOf } from '../stage/wording.js';

	const stage = getStage();
	const { display, edits, view } = stage.engine;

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
			stage.announce(
				[deedOf(saved, display), when, where, ...saved.warnings.map(({ message }) => message)]
					.filter(Boolean)
					.join(', ')
			);
			noteChange(stage);
		});
	});

	$effect(() => {
		if (edits.setback) stage.announce(edits.setback.message);
	});
</script>

<div class="dt-announcer" role="status" aria-live="polite" aria-atomic="true">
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
