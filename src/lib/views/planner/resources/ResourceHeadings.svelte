<!-- @component The groups and resources above a planner's columns. -->
<script lang="ts">
	import type { Slot } from '../../../ui/grid/slot.js';
	import ResourceHeading from '../../../ui/grid/ResourceHeading.svelte';
	import type { ResourceGrid } from './resource-grid.svelte.js';
	import './resources.css';

	/** The keyboard's cursor is `at` a slot. */
	let { grid, at }: { grid: ResourceGrid; at: Slot } = $props();

	const { sight } = $derived(grid);
	const groups = $derived(new Set(grid.built.flatMap(({ heading }) => heading ?? [])));
	const firstOf = (heading: unknown): string | undefined =>
		grid.built.find((column) => column.heading === heading)?.key;
</script>

{#if grid.hasGroups}
	<div class="dt-resource-line">
		<div class="dt-resource-corner"></div>
		<div class="dt-resource-cells dt-group-line">
			{#each groups as entry (entry.key)}
				<div class="dt-resource-cell dt-group-cell" style={grid.place(entry)}>
					<ResourceHeading
						{entry}
						current={entry.day === at.day}
						onfocus={() => (sight.focused = firstOf(entry))}
					/>
				</div>
			{/each}
		</div>
	</div>
{/if}
<div class="dt-resource-line">
	<div class="dt-resource-corner"></div>
	<div class="dt-resource-cells">
		{#each grid.built as entry (entry.key)}
			<!-- In the flow, so that the tallest heading sets the height. -->
			<div class="dt-resource-cell dt-name-cell" style={grid.place(entry, 'margin')}>
				{#if !entry.heads}
					<ResourceHeading
						{entry}
						current={entry.day === at.day && entry.resource?.id === at.resourceId}
						onfocus={() => (sight.focused = entry.key)}
					/>
				{/if}
			</div>
		{/each}
	</div>
</div>
