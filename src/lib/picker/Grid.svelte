<!-- @component One month of days, or a page of months or years, under its title. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { dayToIso, startOfWeek, weekday, type Day } from '../core/day.js';
	import Button from '../ui/controls/Button.svelte';
	import Icon from '../ui/controls/Icon.svelte';
	import { cellProps, cellState, pageTitle } from './cells.js';
	import type { Page } from './pages.js';
	import type { Picker } from './picker.svelte.js';
	import type { DatePickerProps } from './props.js';

	interface Props {
		picker: Picker;
		options: DatePickerProps;
		page: Page;
		index: number;
		select: (day: Day) => void;
		keepFocus: (action: () => void) => void;
	}

	let { picker, options, page, index, select, keepFocus }: Props = $props();

	const MAX_BADGES = 3;
	const id = $props.id();
	const { config, cursor } = untrack(() => picker);
	const { formats, labels } = $derived(config.display);
	const { level } = $derived(cursor);
	const content = $derived(level === 'day' ? options.day : undefined);
	const title = $derived(pageTitle(picker, page));
	const narrow = $derived(
		[0, 1, 2, 3, 4, 5, 6].some((day) => formats.day(day, 'weekday').length > 4)
	);

	function zoomOut(): void {
		const day = cursor.day >= page.start && cursor.day < page.end ? cursor.day : page.start;
		cursor.zoom(({ day: 'month', month: 'year', year: cursor.base } as const)[level], day);
	}
</script>

{#snippet pageButton(name: 'previous' | 'next', by: number)}
	<div class={['dt-page-button', by > 0 && 'dt-page-next']}>
		<Button
			look="icon"
			data-part={name.slice(0, 4)}
			aria-label={level === 'year'
				? formats.day(by < 0 ? page.start - 1 : page.end, 'year')
				: labels[`${name}${level === 'day' ? 'Month' : 'Year'}`]}
			aria-disabled={!cursor.canPage(by) || undefined}
			disabled={options.disabled}
			onclick={() => cursor.canPage(by) && cursor.page(by)}
		>
			<Icon {name} />
		</Button>
	</div>
{/snippet}

{#snippet dayCell(day: Day)}
	{@const cell = cellState(picker, day)}
	{@const cellId = `${id}-${day}`}
	<div
		{...cellProps(picker, day, cell)}
		class="dt-pick"
		id={content && cellId}
		aria-labelledby={content && `${cellId} ${cellId}-content`}
		style:--_holiday={cell.holiday?.color?.split(';')[0]}
		onclick={() => select(day)}
	>
		{#if content}
			<!-- Screen readers get the app's content, such as a price, after the date. -->
			<div id="{cellId}-content">{@render content(dayToIso(day), cell)}</div>
		{:else}{cell.text}{/if}
		{#if cell.badges.length}
			<span class="dt-badges" data-part="badges">
				{#each cell.badges.slice(0, MAX_BADGES) as { color }, index (index)}
					<span class="dt-badge" style:color={color?.split(';')[0]}></span>
				{/each}
				{#if cell.badges.length > MAX_BADGES}
					+{formats.digits(cell.badges.length - MAX_BADGES)}
				{/if}
			</span>
		{/if}
	</div>
{/snippet}

<div class="dt-page">
	<div class="dt-page-head">
		{#if !index}{@render pageButton('previous', -1)}{/if}
		<Button
			data-part="title"
			aria-live="polite"
			disabled={options.disabled}
			onclick={() => keepFocus(zoomOut)}
		>
			{#if options.monthHeader && level === 'day'}
				{@render options.monthHeader(dayToIso(page.start), title)}
			{:else}
				<span class="dt-page-title">{title}</span>
			{/if}{#if cursor.base !== 'year'}<Icon
					name={level === 'year' ? 'up' : 'down'}
					size={12}
				/>{/if}
		</Button>
		{#if !index}{@render pageButton('next', 1)}{/if}
	</div>
	<div
		class={['dt-cells', level !== 'day' && 'dt-wide']}
		role="grid"
		aria-label={title}
		aria-multiselectable={config.mode() !== 'single' || config.granularity() === 'week'}
	>
		{#if level === 'day'}
			<div class="dt-cell-row" role="row">
				{#each page.rows[0].keys() as column (column)}
					{@const day = startOfWeek(page.start, config.firstWeekday()) + column}
					{@const name = formats.day(day, narrow ? 'weekdayNarrow' : 'weekday')}
					<div class="dt-weekday" role="columnheader" aria-label={formats.day(day, 'weekdayLong')}>
						{#if options.weekdayHeader}
							{@render options.weekdayHeader(weekday(day), name)}
						{:else}{name}{/if}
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
						{@render dayCell(day)}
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
	/* Positioned against all the months, so that both buttons stay on top when the months wrap. */
	.dt-page-button {
		position: absolute;
		inset-inline: 0 auto;
	}
	.dt-page-next {
		inset-inline: auto 0;
	}
	.dt-page-button :global([aria-disabled] > *) {
		opacity: 0.35;
	}
	.dt-page-title {
		font-family: var(--_serif);
		font-size: max(14px, 0.875rem);
		font-weight: 600;
	}
	/* Always as tall as six weeks, so that nothing below jumps when the month changes. */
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
		font-size: max(11px, 0.6875rem);
		font-weight: 500;
	}
	.dt-pick {
		position: relative;
		display: grid;
		place-content: center;
		border-radius: 8px;
		outline: 0;
		text-align: center;
		cursor: pointer;
		user-select: none;
		-webkit-user-select: none;
		touch-action: manipulation;
		-webkit-tap-highlight-color: transparent;

		@media (hover: hover) {
			&:hover {
				background: var(--_surface);
			}
		}
		&[data-holiday]::after {
			content: '';
			position: absolute;
			inset-block-start: 4px;
			inset-inline-end: 4px;
			border: 2.5px solid var(--_holiday, var(--_danger));
			border-radius: 50%;
		}
		&[data-holiday='important'] {
			color: var(--_danger-text);
			font-weight: 700;
		}
		&[data-today] {
			box-shadow: inset 0 0 0 1px var(--_border-day);
			color: var(--_accent-text);
			font-weight: 700;
		}
		&[data-disabled],
		:global(fieldset:disabled) & {
			background: none;
			color: color-mix(in srgb, var(--_text) 42%, transparent);
			text-decoration: line-through;
			cursor: not-allowed;
		}
		&[data-in-range] {
			border-radius: 0;
			background: var(--_accent-dim);
			color: var(--_text);
		}
		&[data-range-start] {
			border-start-start-radius: 8px;
			border-end-start-radius: 8px;
		}
		&[data-range-end] {
			border-start-end-radius: 8px;
			border-end-end-radius: 8px;
		}
		&[data-selected]:is([data-range-start], [data-range-end], :not([data-in-range])) {
			background: var(--_accent);
			color: var(--_btn-text);
			font-weight: 600;
		}
		&:focus-visible {
			z-index: 1;
			outline: 2px solid var(--_accent-text);
			outline-offset: 1px;
		}
		@media (forced-colors: active) {
			&[data-selected] {
				border: 2px solid Highlight;
			}
		}
	}
	.dt-badges {
		position: absolute;
		inset: auto 0 1px;
		display: flex;
		align-items: center;
		justify-content: center;
		gap: 2px;
		font-size: max(9px, 0.5625rem);
		line-height: max(9px, 0.5625rem);
		height: 9px;
	}
	.dt-badge {
		border: 2px solid;
		border-radius: 50%;
	}
</style>
