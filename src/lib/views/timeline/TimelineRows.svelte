<!-- @component The rows in sight of a timeline with resources, each behind its heading. -->
<script lang="ts">
	import type { TimelineEvent } from '../../core/event.js';
	import { getCursor } from '../../ui/grid/cursor.svelte.js';
	import { memoizeList } from '../../layout/by-day.js';
	import type { Track } from '../../layout/track.js';
	import { draftEvents } from '../../ui/events/draft.js';
	import ResourceHeading from '../../ui/grid/ResourceHeading.svelte';
	import { Virtualizer } from '../../ui/scroll/virtualizer.svelte.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import type { ResourceRows, Row } from './resource-rows.svelte.js';
	import TimelineRow from './TimelineRow.svelte';

	interface Props {
		rows: ResourceRows;
		track: Track;
		reach: number;
		printing: boolean;
	}

	let { rows, track, reach, printing }: Props = $props();

	const NONE: TimelineEvent[] = [];
	const context = getCalendarContext();
	const cursor = getCursor();
	const sight = new Virtualizer(context, cursor, () => printing);
	const keep = memoizeList<Row>();
	const built = $derived(keep(sight.pick(rows.all)));
	const sort = context.engine.resources.sorter<TimelineEvent>();
	const drafts = $derived(sort(draftEvents(context)));
	const length = $derived(rows.all.at(-1)?.to ?? 0);
</script>

<div
	class="dt-side"
	style:height="{length}px"
	{@attach (side) => sight.follow(side, false, () => length)}
></div>
{#each built as entry (entry.key)}
	{@const id = entry.resource?.id}
	{@const events = rows.events.get(id) ?? NONE}
	{@const dragged = drafts.get(id) ?? NONE}
	<div
		class={['dt-resource-row', entry.heads && 'dt-group-row']}
		style:top="{entry.from}px"
		style:height="{entry.to - entry.from}px"
	>
		<div class={['dt-row-heading', entry.group && !entry.heads && 'dt-member']}>
			<ResourceHeading
				{entry}
				current={entry.heads || id === cursor.slot.resourceId}
				onfocus={() => (sight.focused = entry.key)}
			/>
		</div>
		{#if !entry.heads}<TimelineRow {track} {reach} {events} {dragged} resourceId={id ?? ''} />{/if}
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
		box-shadow: 0 1px var(--_border-day);
	}
	/* A heading is always in sight, so the focus in it must not scroll the hours back. */
	.dt-row-heading :global(:focus) {
		scroll-margin-inline-start: calc(-1 * var(--_side));
	}
	.dt-member {
		padding-inline-start: 18px;
	}
	:global([data-mobile]) .dt-member {
		padding-inline-start: 8px;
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
