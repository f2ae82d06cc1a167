<!-- @component The visible rows of a timeline with resources, each with its heading. -->
<script lang="ts">
	import type { TimelineEvent } from '../../core/event.js';
	import { memoizeList } from '../../layout/by-day.js';
	import type { Track } from '../../layout/track.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { draftEvents } from '../../ui/events/draft.js';
	import { getCursor } from '../../ui/grid/cursor.svelte.js';
	import type { ResourceTree } from '../../ui/grid/resource-tree.svelte.js';
	import ResourceHeading from '../../ui/grid/ResourceHeading.svelte';
	import { Virtualizer } from '../../ui/scroll/virtualizer.svelte.js';
	import type { ResourceRows, Row } from './resource-rows.svelte.js';
	import ResourceCells from './ResourceCells.svelte';
	import TimelineRow from './TimelineRow.svelte';

	interface Props {
		rows: ResourceRows;
		tree: ResourceTree;
		track: Track;
		maxScroll: number;
	}

	let { rows, tree, track, maxScroll }: Props = $props();

	const NONE: TimelineEvent[] = [];
	/** Deeper levels are not indented further, or they would have no room for their names. */
	const MAX_INDENT = 5;
	/** About what the toolbar and the dates take above the rows. */
	const USUAL_TOP = 100;
	const context = getCalendarContext();
	const cursor = getCursor();
	const virtualizer = new Virtualizer(context, cursor, context.size.firstHeight - USUAL_TOP);
	const memoize = memoizeList<Row>();
	const built = $derived(memoize(virtualizer.pick(rows.all)));
	const sort = $derived(tree.sorter());
	const drafts = $derived(sort(draftEvents(context)));
	const hasParents = $derived(
		tree.entries.some(({ group, children }) => !group && children.length)
	);
	const length = $derived(rows.all.at(-1)?.to ?? 0);
</script>

<div
	class="dt-side"
	style:height="{length}px"
	{@attach (side) => virtualizer.follow(side, false, () => length)}
></div>
{#each built as entry (entry.key)}
	{@const id = entry.resource?.id}
	{@const layout = rows.layoutOf(id)}
	{@const dragged = drafts.get(id) ?? NONE}
	<div
		class={['dt-resource-row', entry.group && 'dt-group-row']}
		style:top="{entry.from}px"
		style:height="{entry.to - entry.from}px"
	>
		<div
			class={['dt-row-heading', hasParents && !entry.children.length && 'dt-leaf']}
			style:--_depth={Math.min(entry.depth, MAX_INDENT)}
		>
			<ResourceHeading
				{entry}
				{tree}
				shows="both"
				isTabStop={entry.children.length > 0 || id === cursor.slot.resourceId}
				onfocus={() => (virtualizer.focused = entry.key)}
			/>
			{#if !entry.group && rows.columns.length}<ResourceCells columns={rows.columns} {entry} />{/if}
		</div>
		{#if !entry.group}<TimelineRow
				{track}
				{maxScroll}
				{layout}
				{dragged}
				resourceId={id ?? ''}
			/>{/if}
	</div>
{/each}

<style>
	.dt-side,
	.dt-row-heading {
		position: sticky;
		z-index: 2;
		inset-inline-start: 0;
		width: var(--_side);
		border-inline-end: 1px solid var(--_border-day);
		background: var(--_solid);
	}
	.dt-side {
		flex: 1 0 auto;
		margin-inline-start: calc(-1 * var(--_side));
	}
	.dt-resource-row {
		position: absolute;
		inset-inline: 0;
		display: flex;
		margin-inline-start: calc(-1 * var(--_side));
		border-bottom: 1px solid var(--_border-day);
	}
	.dt-row-heading {
		z-index: 4;
		display: flex;
		flex: none;
		padding-inline-start: calc(var(--_depth) * 18px + var(--_fold, 0px));
		box-shadow: 0 1px var(--_border-day);
	}
	/* The headings are sticky, so focusing one must not scroll the timeline. */
	.dt-row-heading :global(:focus) {
		scroll-margin-inline-start: calc(-1 * var(--_side));
	}
	:global([data-mobile]) .dt-row-heading {
		padding-inline-start: calc(var(--_depth) * 8px + var(--_fold, 0px));
	}
	/* Leaves room for a collapse button, so that the names at one level line up. */
	.dt-leaf {
		--_fold: 20px;
	}
	.dt-group-row {
		z-index: 3;
		background: linear-gradient(var(--_surface) 0 0) var(--_solid);
	}
	.dt-group-row > .dt-row-heading {
		width: auto;
		min-width: var(--_side);
		border: 0;
		background: none;
		box-shadow: none;
	}

	@media print {
		.dt-side {
			display: none;
		}
		.dt-resource-row {
			position: static;
			break-inside: avoid;
		}
	}
</style>
