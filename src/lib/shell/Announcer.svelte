<!-- @component Tells screen readers, politely, of navigation, saved changes and refusals. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { getStage } from '../stage/stage.svelte.js';
	import { titleOf, whenOf } from '../stage/wording.js';

	const DEEDS = {
		create: 'eventCreated',
		move: 'eventMoved',
		resize: 'eventChanged',
		edit: 'eventChanged',
		delete: 'eventDeleted'
	} as const;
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
			const deed = display.labels[DEEDS[saved.kind]](titleOf(saved.event, display));
			stage.announce(saved.kind === 'delete' ? deed : `${deed}, ${whenOf(saved.event, display)}`);
		});
	});

	$effect(() => {
		if (edits.setback && !edits.setback.retry) stage.announce(edits.setback.message);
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
