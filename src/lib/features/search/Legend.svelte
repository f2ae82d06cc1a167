<!-- @component The categories of the period in their colours; each hides and shows its events. -->
<script lang="ts">
	import type { TimelineEvent } from '../../core/event.js';
	import Button from '../../ui/controls/Button.svelte';
	import { getStage } from '../../ui/context/context.svelte.js';

	const stage = getStage();
	const { engine } = stage;
	const { display, filters } = engine;
	/** Stays listed also if the period holds none of its events, so that the focus is not lost. */
	let focused = $state('');

	const entries = $derived.by(() => {
		const paints: Record<string, string[]> = Object.create(null);
		for (const event of engine.allowedEvents)
			if (event.category) (paints[event.category] ??= []).push(stage.paint(event));
		for (const category of [...filters.hidden, focused])
			if (category) paints[category] ??= [stage.paint({ category } as TimelineEvent)];
		return (
			Object.entries(paints)
				// Sorted, a colour that most events share lies in the middle.
				.map(([category, all]) => ({ category, paint: all.sort()[all.length >> 1] }))
				.sort((a, b) => a.category.localeCompare(b.category, display.formats.locale))
		);
	});
</script>

<!-- Without a tabindex, Firefox makes a box that scrolls a tab stop. -->
<div
	class={['dt-legend', stage.mobile && 'dt-compact']}
	role="group"
	tabindex="-1"
	aria-label={display.labels.categories}
	data-part="legend"
>
	{#each entries as { category, paint } (category)}
		{@const shown = !filters.hidden.includes(category)}
		<Button
			aria-pressed={shown}
			onclick={() => filters.toggle(category)}
			onfocus={() => (focused = category)}
		>
			<span class={['dt-legend-entry', !shown && 'dt-off']} style={paint}>{category}</span>
		</Button>
	{/each}
</div>

<style>
	.dt-legend {
		display: flex;
		flex: 999 1 0;
		flex-wrap: wrap;
		min-width: 0;
		min-height: var(--_target, 30px);
		max-height: 90px;
		overflow: auto;
		scrollbar-width: thin;
		font-size: 12px;
	}
	.dt-compact {
		flex-wrap: nowrap;
	}
	.dt-legend-entry::before {
		content: '';
		display: inline-block;
		width: 6px;
		height: 6px;
		margin-inline-end: 6px;
		border: 2px solid var(--_edge);
		border-radius: 50%;
		box-sizing: content-box;
		background: var(--_edge);
		vertical-align: -1px;
	}
	.dt-off {
		color: var(--_text-2);
		text-decoration: line-through;
	}
	.dt-off::before {
		background: none;
	}
</style>
