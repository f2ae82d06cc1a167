<!-- @component The events of the period in a table, under headers that sort it. -->
<script lang="ts">
	import { daysOf, fallsOn } from '../../core/span.js';
	import { ownDays } from '../../engine/view/periods.js';
	import Button from '../../ui/controls/Button.svelte';
	import Empty from '../../ui/grid/Empty.svelte';
	import Icon from '../../ui/controls/Icon.svelte';
	import { onVisit } from '../../ui/scroll/on-visit.svelte.js';
	import Surface from '../../ui/grid/Surface.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { sortByColumn, type Column, type Sorting } from './sorting.js';
	import TableRows, { type Extra } from './TableRows.svelte';

	/** Under this many pixels the details go below the title. */
	const NARROW = 760;
	/** Under this many, the title needs the room of the duration too. */
	const NARROWEST = 350;
	const context = getCalendarContext();
	const { engine } = context;
	const { display, view } = engine;
	let scroller: HTMLElement;
	let chosen = $state.raw<Sorting>();

	const narrow = $derived(context.size.width > 0 && context.size.width < NARROW);
	const events = $derived.by(() => {
		const days = ownDays(view);
		return engine.visibleEvents.filter((event) => fallsOn(event, days, display.zone));
	});
	const details = $derived(
		(['location', 'category'] as const).filter((field) => events.some((event) => event[field]))
	);
	const extras: Extra[] = $derived(
		!narrow ? ['duration', ...details] : context.size.width < NARROWEST ? [] : ['duration']
	);
	const columns: Column[] = $derived(['when', 'title', ...extras]);
	const sorting: Sorting = $derived(
		chosen && columns.includes(chosen.column) ? chosen : { column: 'when', descending: false }
	);
	const sorted = $derived(sortByColumn(events, sorting, display.zone, display.formats.locale));
	const first = $derived(view.period.start);

	// Another order, or another month, is read from its top.
	$effect(() => {
		void [chosen, first];
		scroller.scrollTop = 0;
	});
	onVisit(context, (day) => {
		if (sorting.column !== 'when' || sorting.descending) return;
		const index = sorted.findIndex((event) => daysOf(event, display.zone).start >= day);
		const rows = [...scroller.querySelectorAll<HTMLElement>('[data-event-id]')];
		if (rows.length) scroller.scrollTop = rows.at(index)!.offsetTop - rows[0].offsetTop;
	});
</script>

<Surface>
	<div class="dt-table-view" data-scroller tabindex="-1" bind:this={scroller}>
		<table class={['dt-table', narrow && 'dt-narrow']} aria-label={view.title}>
			<thead class="dt-thead">
				<tr class="dt-tr">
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
			<tbody class="dt-tbody">
				<TableRows events={sorted} {extras} {narrow} />
			</tbody>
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
	/* Pages style tables by element, stripe them, and stack them on phones, so all is set here. */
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
	}
	.dt-table-view .dt-table .dt-tbody {
		display: table-row-group;
	}
	.dt-table-view .dt-table :global(.dt-tr.dt-tr) {
		display: table-row;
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
			width: 250px;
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
			width: 120px;
		}
		&[data-column='duration'] {
			width: 86px;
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
