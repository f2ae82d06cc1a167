<!-- @component A slider and its value, which look the same under any page's CSS. -->
<script lang="ts">
	import type { SettingsField } from './settings-field.js';

	interface Props {
		field: SettingsField & { type: 'range' };
		value: number;
		locale: string;
		disabled: boolean;
		onchange: (value: number) => void;
	}

	let { field, value, locale, disabled, onchange }: Props = $props();
</script>

<span class={['dt-slider', disabled && 'dt-off']}>
	<input
		class="dt-range"
		type="range"
		aria-label={field.label}
		min={field.min}
		max={field.max}
		step={field.step}
		{value}
		{disabled}
		oninput={({ currentTarget }) => onchange(currentTarget.valueAsNumber)}
	/>
	<span class="dt-slider-value" aria-hidden="true">
		{value.toLocaleString(locale, { useGrouping: 'min2' })}
	</span>
</span>

<style>
	.dt-slider {
		display: flex;
		flex: 0 1 150px;
		align-items: center;
		gap: 6px;
	}
	.dt-off {
		opacity: 0.45;
	}
	.dt-slider-value {
		min-width: 3ch;
		color: var(--_text-2);
		text-align: end;
	}
	.dt-range.dt-range.dt-range {
		all: unset;
		flex: 1;
		width: 0;
		height: var(--_target);
		border-radius: 7px;
		cursor: pointer;

		&:focus-visible {
			outline: 2px solid var(--_accent-text);
		}
		/* A browser drops a rule with another browser's pseudo-element, so these cannot be joined. */
		&::-webkit-slider-runnable-track {
			height: 0;
			border: 2px solid var(--_scrollbar);
			border-radius: 2px;
			background: none;
		}
		&::-moz-range-track {
			height: 4px;
			border-radius: 2px;
			background: var(--_scrollbar);
		}
		&::-webkit-slider-thumb {
			appearance: none;
			box-sizing: border-box;
			width: 16px;
			height: 16px;
			margin: -8px 0 0;
			border: 8px solid var(--_accent);
			border-radius: 50%;
			box-shadow: none;
		}
		&::-moz-range-thumb {
			width: 0;
			height: 0;
			border: 8px solid var(--_accent);
			border-radius: 50%;
		}
	}
</style>
