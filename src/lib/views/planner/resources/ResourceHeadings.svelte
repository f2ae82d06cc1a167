<!-- @component The parents, groups and resources above a planner's columns. -->
<script lang="ts">
	import ResourceHeading from '../../../ui/grid/ResourceHeading.svelte';
	import type { Slot } from '../../../ui/grid/slot.js';
	import type { ResourceGrid, Span } from './resource-grid.svelte.js';
	import './resources.css';

	/** `at` is the slot of the keyboard cursor. */
	let { grid, at }: { grid: ResourceGrid; at: Slot } = $props();

	const { tree, virtualizer } = $derived(grid);
	const spansAt = (level: number): Set<Span> =>
		new Set(grid.built.flatMap(({ spans }) => spans[level] ?? []));
	const firstColumnOf = (span: Span): string | undefined =>
		grid.built.find(({ spans }) => spans.includes(span))?.key;
</script>

{#each { length: grid.levels }, level (level)}
	<div class="dt-resource-line">
		<div class="dt-resource-corner"></div>
		<div class="dt-resource-cells dt-group-line">
			{#each spansAt(level) as span (span.key)}
				<div class="dt-resource-cell dt-group-cell" style={grid.place(span)}>
					<ResourceHeading
						entry={span.entry}
						{tree}
						shows="fold"
						isTabStop={span.day === at.day}
						onfocus={() => (virtualizer.focused = firstColumnOf(span))}
					/>
				</div>
			{/each}
		</div>
	</div>
{/each}
<div class="dt-resource-line">
	<div class="dt-resource-corner"></div>
	<div class="dt-resource-cells">
		{#each grid.built as column (column.key)}
			<!-- It stays in the flow, so that the tallest heading sets the height. -->
			<div class="dt-resource-cell dt-name-cell" style={grid.place(column, 'margin')}>
				{#if !column.group}
					<ResourceHeading
						entry={column.entry}
						{tree}
						shows="name"
						isTabStop={column.day === at.day && column.resource?.id === at.resourceId}
						onfocus={() => (virtualizer.focused = column.key)}
					/>
				{/if}
			</div>
		{/each}
	</div>
</div>
