<!-- @component The visible columns of a planner with resources. -->
<script lang="ts">
	import type { Day } from '../../../core/day.js';
	import type { TimelineEvent } from '../../../core/event.js';
	import type { TimeScale } from '../../../layout/time-scale.js';
	import DayColumn from '../DayColumn.svelte';
	import DraftLayer from '../DraftLayer.svelte';
	import type { ResourceGrid } from './resource-grid.svelte.js';
	import './resources.css';

	interface Props {
		grid: ResourceGrid;
		timed: Map<Day, TimelineEvent[]>;
		scale: TimeScale;
	}

	let { grid, timed, scale }: Props = $props();

	const sorted = $derived(
		new Map([...timed].map(([day, events]) => [day, grid.tree.sorter()(events)]))
	);
</script>

{#each grid.built as column (column.key)}
	{@const { day, group, resource } = column}
	{@const width = column.to - column.from}
	<div class="dt-resource-column" style={grid.place(column)} data-slots={group ? undefined : ''}>
		{#if !group}
			{@const events = sorted.get(day)?.get(resource?.id) ?? []}
			{@const drafts = grid.drafts.get(resource?.id)}
			<DayColumn {day} {events} {scale} {width} resourceId={resource?.id ?? ''} />
			{#if drafts}<DraftLayer days={[day]} events={drafts} {scale} {width} />{/if}
		{/if}
	</div>
{/each}
