<!-- @component Briefly shows what was saved, with any warnings and an Undo button. -->
<script lang="ts">
	import type { EventData } from '../../core/event.js';
	import type { Saved } from './user-changes.svelte.js';
	import Button from '../../ui/controls/Button.svelte';
	import { restoreFocusOnRemove } from '../../ui/controls/restore-focus.js';
	import { summarize } from './change-summary.js';
	import { getCalendarContext } from '../../ui/context/context.js';

	let { saved }: { saved: Saved<EventData> } = $props();

	const SHOWN_MS = 7000;
	const context = getCalendarContext();
	const { display, events, features } = context.engine;
	const { changes } = features.get('editing')!;
	const direction = $derived(saved.kind === 'undo' ? 'redo' : 'undo');
	let held = $state(false);

	$effect(() => {
		void saved;
		if (held) return;
		const timer = setTimeout(() => (changes.saved = undefined), SHOWN_MS);
		return () => clearTimeout(timer);
	});
</script>

<div class="dt-toast" data-part="toast" {@attach restoreFocusOnRemove}>
	<span class="dt-toast-text">
		{summarize(saved, display)}
		{#each saved.warnings as { message }, index (index)}<span class="dt-toast-warning">
				{message}
			</span>{/each}
	</span>
	{#if !context.props.readOnly && context.props.undo !== false && (held || (direction === 'undo' ? events.canUndo : events.canRedo))}
		<span class="dt-toast-action">
			<!-- The second click of a double click would undo another change, or redo this one. -->
			<Button
				onclick={({ detail }) => detail < 2 && changes.revert(direction)}
				onpointerenter={() => (held = true)}
				onpointerleave={() => (held = false)}
				onfocus={({ currentTarget }) => (held ||= currentTarget.matches(':focus-visible'))}
				onblur={() => (held = false)}
			>
				{display.labels[direction]}
			</Button>
		</span>
	{/if}
</div>

<style>
	/* Only the button receives pointer events, so the slots under the toast stay clickable. */
	.dt-toast {
		display: flex;
		flex: none;
		align-items: center;
		gap: 6px;
		max-width: min(100%, 480px);
		min-height: 38px;
		padding-block: 3px;
		padding-inline: 14px 4px;
		border: 1px solid var(--_border-day);
		border-radius: 10px;
		background: var(--_solid);
		box-shadow: 0 6px 20px #0002;
	}
	.dt-toast-text {
		display: -webkit-box;
		-webkit-box-orient: vertical;
		-webkit-line-clamp: 4;
		line-clamp: 4;
		min-width: 0;
		padding-inline-end: 8px;
		overflow: hidden;
		overflow-wrap: anywhere;
	}
	.dt-toast-warning {
		display: block;
		color: var(--_text-2);
		font-size: max(12px, 0.75rem);
	}
	.dt-toast-action {
		color: var(--_accent-text);
		pointer-events: auto;
	}
</style>
