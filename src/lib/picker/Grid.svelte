<!-- @component One month of days, or a page of months or years, under its title. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { dayToIso, startOfWeek, weekday, type Day } from '../core/day.js';
	import Button from '../ui/controls/Button.svelte';
	import Icon from '../ui/controls/Icon.svelte';
	import Cell from './Cell.svelte';
	import { pageTitle } from './cells.js';
	import type { Page } from './pages.js';
	import type { Picker } from './picker.svelte.js';
	import type { DatePickerProps } from './props.js';

	interface Props {
		picker: Picker;
		given: DatePickerProps;
		page: Page;
		index: number;
		select: (day: Day) => void;
		act: (action: () => void) => void;
	}

	let { picker, given, page, index, select, act }: Props = $props();

	const { setup, cursor } = untrack(() => picker);
	const { formats, labels } = $derived(setup.display);
	const { level } = $derived(cursor);
	const title = $derived(pageTitle(picker, page));
	const narrow = $derived(
		[0, 1, 2, 3, 4, 5, 6].some((day) => formats.day(day, 'weekday').length > 4)
	);

	function zoomOut(): void {
		const day = cursor.day >= page.start && cursor.day < page.end ? cursor.day : page.start;
		cursor.zoom(({ day: 'month', month: 'year', year: cursor.base } as const)[level], day);
	}
</script>

{#snippet turn(name: 'previous' | 'next', by: number)}
	<div class={['dt-turn', by > 0 && 'dt-onward']}>
		<Button
			look="icon"
			data-part={name.slice(0, 4)}
			aria-label={level === 'year'
				? formats.day(by < 0 ? page.start - 1 : page.end, 'year')
				: labels[`${name}${level === 'day' ? 'Month' : 'Year'}`]}
			aria-disabled={!cursor.canTurn(by) || undefined}
			disabled={given.disabled}
			onclick={() => cursor.canTurn(by) && cursor.turn(by)}
		>
			<Icon {name} />
		</Button>
	</div>
{/snippet}

<div class="dt-page">
	<div class="dt-page-head">
		{#if !index}{@render turn('previous', -1)}{/if}
		<Button
			data-part="title"
			aria-live="polite"
			disabled={given.disabled}
			onclick={() => act(zoomOut)}
		>
			{#if given.monthHeader && level === 'day'}
				{@render given.monthHeader(dayToIso(page.start), title)}
			{:else}
				<span class="dt-page-title">{title}</span>
			{/if}{#if cursor.base !== 'year'}<Icon
					name={level === 'year' ? 'up' : 'down'}
					size={12}
				/>{/if}
		</Button>
		{#if !index}{@render turn('next', 1)}{/if}
	</div>
	<div
		class={['dt-cells', level !== 'day' && 'dt-wide']}
		role="grid"
		aria-label={title}
		aria-multiselectable={setup.mode() !== 'single' || setup.granularity() === 'week'}
	>
		{#if level === 'day'}
			<div class="dt-cell-row" role="row">
				{#each page.rows[0].keys() as column (column)}
					{@const day = startOfWeek(page.start, setup.firstWeekday()) + column}
					{@const name = formats.day(day, narrow ? 'weekdayNarrow' : 'weekday')}
					<div class="dt-weekday" role="columnheader" aria-label={formats.day(day, 'weekdayLong')}>
						{#if given.weekdayHeader}{@render given.weekdayHeader(
								weekday(day),
								name
							)}{:else}{name}{/if}
					</div>
				{/each}
			</div>
		{/if}
		{#each page.rows as row, line (line)}
			<div class="dt-cell-row" role="row">
				{#each row as day, column (day ?? `${column}`)}
					{#if day === null}
						<div role="gridcell"></div>
					{:else}
						<Cell {picker} {day} content={level === 'day' ? given.day : undefined} {select} />
					{/if}
				{/each}
			</div>
		{/each}
	</div>
</div>

<style>
	.dt-page {
		--_cell: var(--dt-picker-cell, 36px);
		flex: 1 1 auto;
		width: calc(7 * var(--_cell));
		min-width: 0;

		@media (pointer: coarse) {
			--_cell: var(--dt-picker-cell, 44px);
		}
	}
	.dt-page-head {
		display: flex;
		align-items: center;
		justify-content: center;
		padding-inline: var(--_target);
	}
	/* At the sides of all the months, so that both stay in the first line when those wrap. */
	.dt-turn {
		position: absolute;
		inset-inline: 0 auto;
	}
	.dt-onward {
		inset-inline: auto 0;
	}
	.dt-turn :global([aria-disabled] > *) {
		opacity: 0.35;
	}
	.dt-page-title {
		font-family: var(--_serif);
		font-size: 14px;
		font-weight: 600;
	}
	/* Always as tall as six weeks, so that nothing below jumps as the pages turn. */
	.dt-cells {
		display: grid;
		grid-template-rows: 28px repeat(6, minmax(var(--_cell), auto));
		gap: 2px;
	}
	.dt-wide {
		grid-template-rows: none;
		min-height: calc(40px + 6 * var(--_cell));
		padding-top: 8px;
	}
	.dt-cell-row {
		display: grid;
		grid-auto-columns: minmax(0, 1fr);
		grid-auto-flow: column;
	}
	.dt-weekday {
		place-self: center;
		color: var(--_text-3);
		font-size: 11px;
		font-weight: 500;
	}
</style>
