<!-- @component The period's events in a sortable table. -->
<script lang="ts">
	import { daysOf } from '../../core/span.js';
	import { ownDays } from '../../engine/view/periods.js';
	import { daysShown } from '../../layout/by-day.js';
	import Button from '../../ui/controls/Button.svelte';
	import Empty from '../../ui/grid/Empty.svelte';
	import Icon from '../../ui/controls/Icon.svelte';
	import { onVisit } from '../../ui/scroll/on-visit.svelte.js';
	import Surface from '../../ui/grid/Surface.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { ListViewport } from '../../ui/scroll/list-viewport.svelte.js';
	import VirtualList from '../../ui/scroll/VirtualList.svelte';
	import { sortByColumn, type Column, type DetailColumn, type Sorting } from './sorting.js';
	import TableRow from './TableRow.svelte';

	/** Below this width, location and category go under the title. */
	const NARROW = 760;
	/** Below this width, the duration is left out. */
	const NARROWEST = 350;
	const context = getCalendarContext();
	const { engine, size } = context;
	const { display, limits, view } = engine;
	let scroller: HTMLElement;
	let chosen = $state.raw<Sorting>();

	const narrow = $derived(size.width > 0 && size.width < NARROW);
	const events = $derived.by(() => {
		const days = ownDays(view);
		const [{ zone }, threshold] = [display, limits.nextDayThreshold];
		return engine.visibleEvents.filter((event) => {
			const { start, end } = daysShown(event, zone, threshold);
			return days.some((day) => day >= start && day < end);
		});
	});
	const details = $derived(
		(['location', 'category'] as const).filter((field) => events.some((event) => event[field]))
	);
	const extras: DetailColumn[] = $derived(
		!narrow ? ['duration', ...details] : size.width < NARROWEST ? [] : ['duration']
	);
	const columns: Column[] = $derived(['when', 'title', ...extras]);
	const sorting: Sorting = $derived(
		chosen && columns.includes(chosen.column) ? chosen : { column: 'when', descending: false }
	);
	const sorted = $derived(sortByColumn(events, sorting, display.zone, display.formats.locale));
	const first = $derived(view.period.start);
	const viewport = new ListViewport(context, () => events.length);
	/** The row that Today and `currentDate` scroll to, if the rows are in date order. */
	const focusIndex = $derived.by(() => {
		if (sorting.column !== 'when' || sorting.descending) return -1;
		const index = sorted.findIndex((event) => daysOf(event, display.zone).start >= view.focus);
		return index < 0 ? sorted.length - 1 : index;
	});
	const pinned = $derived([
		focusIndex,
		...viewport.pinnedIds.map((id) => sorted.findIndex((event) => event.id === id))
	]);

	// A new order or month starts at the top.
	$effect(() => {
		void [chosen, first];
		scroller.scrollTop = 0;
	});
	onVisit(context, () => {
		const rowAt = (index: number): HTMLElement =>
			scroller.querySelector(`[aria-rowindex="${index + 2}"]`)!;
		if (focusIndex >= 0) scroller.scrollTop = rowAt(focusIndex).offsetTop - rowAt(0).offsetTop;
	});
</script>

<Surface>
	<div
		class="dt-table-view"
		data-scroller
		tabindex="-1"
		bind:this={scroller}
		{@attach viewport.follow}
	>
		<table
			class={['dt-table', narrow && 'dt-narrow']}
			aria-label={view.title}
			aria-rowcount={events.length + 1}
		>
			<!-- The header is sticky, so Home would otherwise focus it without scrolling. -->
			<thead class="dt-thead" onfocusin={() => (scroller.scrollTop = 0)}>
				<tr class="dt-tr" aria-rowindex="1">
					{#each columns as column (column)}
						{@const sorts = column === sorting.column}
						<th
							class="dt-th"
							scope="col"
							data-column={column}
							aria-sort={sorts ? (sorting.descending ? 'descending' : 'ascending') : undefined}
						>
							<Button
								look="bare"
								data-stop=""
								tabindex={-1}
								onclick={() => (chosen = { column, descending: sorts && !sorting.descending })}
							>
								<span class="dt-th-text">{display.labels[column]}</span>
								{#if sorts}<Icon name={sorting.descending ? 'down' : 'up'} size={12} />{/if}
							</Button>
						</th>
					{/each}
				</tr>
			</thead>
			<VirtualList tag="tbody" items={sorted} keyOf={({ id }) => id} {pinned}>
				{#snippet children(event, index)}<TableRow {event} {index} {extras} {narrow} />{/snippet}
			</VirtualList>
		</table>
		{#if !events.length && engine.events.isLoaded && !engine.events.error}<Empty />{/if}
	</div>
</Surface>

<style>
	.dt-table-view {
		display: flex;
		flex-direction: column;
		contain: inline-size;
		scroll-padding-top: calc(var(--_target) + 8px);
	}
	/* Host pages often restyle, stripe or stack tables, so every table element is reset. */
	.dt-table-view :global(:is(.dt-table.dt-table, .dt-thead, .dt-tbody, .dt-tr, .dt-th, .dt-td)) {
		all: unset;
		box-sizing: border-box;

		&::before,
		&::after {
			content: none;
		}
	}
	.dt-table-view .dt-table.dt-table {
		display: table;
		flex: none;
		width: 100%;
		border-spacing: 0;
		table-layout: fixed;
	}
	.dt-table-view .dt-table .dt-thead {
		display: table-header-group;
		/* This makes a browser repeat the header on each sheet. */
		break-inside: avoid;
	}
	.dt-table-view .dt-table :global(.dt-tbody) {
		display: table-row-group;
	}
	.dt-table-view .dt-table :global(.dt-tr.dt-tr) {
		display: table-row;
		break-inside: avoid;
	}
	.dt-table-view .dt-table :global(.dt-td) {
		display: table-cell;
	}
	.dt-table-view .dt-table .dt-th {
		position: sticky;
		z-index: 1;
		top: 0;
		display: table-cell;
		border-bottom: 1px solid var(--_border-day);
		background: var(--_solid);
		color: var(--_text-2);
		font-size: max(12px, 0.75rem);
		font-weight: 500;

		&[aria-sort] {
			color: var(--_text);
		}
		&[data-column='when'] {
			width: max(250px, 15.625rem);
		}
		&[data-column='duration'] {
			width: 120px;
		}
		&:is([data-column='location'], [data-column='category']) {
			width: 16%;
		}
	}
	.dt-table-view .dt-narrow .dt-th {
		--_pad: 8px;

		&[data-column='when'] {
			width: max(120px, 7.5rem);

			@media print {
				width: max(230px, 14rem);
			}
		}
		&[data-column='duration'] {
			width: max(86px, 5.375rem);
		}
	}
	.dt-th > :global(.dt-button.dt-button.dt-button) {
		display: flex;
		justify-content: start;
		width: 100%;
		min-height: calc(var(--_target) + 6px);
		padding-inline: var(--_pad, 14px) 2px;
		border-radius: 0;
	}
	.dt-th-text {
		overflow: hidden;
		text-overflow: ellipsis;
	}
</style>
