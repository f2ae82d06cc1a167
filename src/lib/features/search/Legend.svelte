<!-- @component The categories of the period in their colours; each hides and shows its events. -->
<script lang="ts">
	import type { TimelineEvent } from '../../core/event.js';
	import Button from '../../ui/controls/Button.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import './search.css';

	const context = getCalendarContext();
	const { engine } = context;
	const { display, filters } = engine;
	/** The focused category stays listed even if the period has none of its events. */
	let focused = $state('');

	const entries = $derived.by(() => {
		const paints: Record<string, string[]> = Object.create(null);
		for (const event of engine.allowedEvents)
			if (event.category) (paints[event.category] ??= []).push(context.colors.styleOf(event));
		for (const category of [...filters.hidden, focused])
			if (category) paints[category] ??= [context.colors.styleOf({ category } as TimelineEvent)];
		return (
			Object.entries(paints)
				// The middle of the sorted list is the majority colour, if there is one.
				.map(([category, all]) => ({ category, paint: all.sort()[all.length >> 1] }))
				.sort((a, b) => a.category.localeCompare(b.category, display.formats.locale))
		);
	});
</script>

<!-- Without a tabindex, Firefox makes a box that scrolls a tab stop. -->
<div
	class={['dt-legend', context.size.mobile && 'dt-compact']}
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
			<span class={['dt-legend-entry', !shown && 'dt-legend-off']} style={paint}>{category}</span>
		</Button>
	{/each}
</div>
