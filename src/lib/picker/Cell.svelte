<!-- @component A day, month or year in a grid. -->
<script lang="ts">
	import { dayToIso, type Day } from '../core/day.js';
	import { cellProps, cellState } from './cells.js';
	import type { Picker } from './picker.svelte.js';
	import type { DatePickerProps } from './props.js';

	interface Props {
		picker: Picker;
		day: Day;
		content: DatePickerProps['day'];
		select: (day: Day) => void;
	}

	let { picker, day, content, select }: Props = $props();

	const DOTS = 3;
	const cell = $derived(cellState(picker, day));
</script>

<div
	{...cellProps(picker, day, cell)}
	class="dt-pick"
	style:--_holiday={cell.holiday?.color?.split(';')[0]}
	onclick={() => select(day)}
>
	{#if content}{@render content(dayToIso(day), cell)}{:else}{cell.text}{/if}
	{#if cell.badges.length}
		<span class="dt-badges" data-part="badges">
			{#each cell.badges.slice(0, DOTS) as { color }, index (index)}
				<span class="dt-badge" style:color={color?.split(';')[0]}></span>
			{/each}
			{#if cell.badges.length > DOTS}
				+{picker.setup.display.formats.digits(cell.badges.length - DOTS)}
			{/if}
		</span>
	{/if}
</div>

<style>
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
		font-size: 9px;
		line-height: 9px;
		height: 9px;
	}
	.dt-badge {
		border: 2px solid;
		border-radius: 50%;
	}
</style>
