<!-- @component One field of the settings panel: its label and its control. -->
<script lang="ts">
	import Button from '../../ui/controls/Button.svelte';
	import Icon from '../../ui/controls/Icon.svelte';
	import Segmented from '../../ui/controls/Segmented.svelte';
	import type { SettingsField, SettingsValue } from './settings-field.js';
	import SettingsSlider from './SettingsSlider.svelte';

	interface Props {
		field: SettingsField;
		value: SettingsValue | undefined;
		locale: string;
		disabled: boolean;
		onchange: (value: SettingsValue) => void;
	}

	let { field, value, locale, disabled, onchange }: Props = $props();

	const { label } = $derived(field);
	const options = $derived('options' in field ? field.options : []);
	// Values from a URL or from storage are often text where the options are numbers.
	const chosen = $derived(options.find((option) => `${option.value}` === `${value}`));
</script>

<div class="dt-setting" aria-disabled={disabled || undefined}>
	{#if field.type === 'toggle'}
		<Button
			look="bare"
			role="switch"
			aria-checked={!!value}
			{disabled}
			onclick={() => onchange(!value)}
		>
			<span class="dt-setting-label">{label}</span>
			<span class={['dt-switch', value && 'dt-on']}></span>
		</Button>
	{:else}
		<span class={['dt-setting-label', disabled && 'dt-off']} aria-hidden="true">{label}</span>
		{#if field.type === 'range'}
			<SettingsSlider {field} value={+(value ?? field.min)} {locale} {disabled} {onchange} />
		{:else if field.type === 'segment'}
			<Segmented {label} {options} value={chosen?.value ?? NaN} {disabled} {onchange} />
		{:else}
			<span class={['dt-choice', disabled && 'dt-off']}>
				<select
					class="dt-select"
					aria-label={label}
					{disabled}
					bind:value={() => chosen?.value ?? null, (next) => next !== null && onchange(next)}
				>
					{#each options as option, index (index)}
						<option class="dt-option" value={option.value}>{option.label}</option>
					{/each}
				</select>
				<span class="dt-chevron"><Icon name="down" size={12} /></span>
			</span>
		{/if}
	{/if}
</div>

<style>
	.dt-setting {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: 0 10px;
	}
	.dt-setting > :global(.dt-button.dt-button.dt-button) {
		flex: 1;
		gap: 10px;
		min-height: var(--_target);
		outline-offset: 2px;
		background: none;
		white-space: normal;
	}
	.dt-setting-label {
		flex: 1 1 auto;
		overflow-wrap: anywhere;
	}
	.dt-off {
		opacity: 0.45;
	}
	.dt-switch {
		display: flex;
		flex: none;
		width: 32px;
		padding: 2px;
		border: 1px solid var(--_text-3);
		border-radius: 9px;
		color: var(--_text-3);
	}
	.dt-switch::before {
		content: '';
		border: 6px solid;
		border-radius: 50%;
	}
	.dt-on {
		justify-content: end;
		border-color: var(--_accent);
		background: var(--_accent);
		color: var(--_btn-text);
	}
	.dt-choice {
		position: relative;
		display: flex;
		flex: 0 1 150px;
		align-items: center;
		min-width: 0;
	}
	.dt-select.dt-select.dt-select {
		all: unset;
		box-sizing: border-box;
		width: 100%;
		padding-inline: 9px 24px;
		overflow: clip;
		border: 1px solid var(--_border-day);
		border-radius: 7px;
		line-height: calc(var(--_target) - 2px);
		text-overflow: ellipsis;
		white-space: nowrap;
		cursor: pointer;

		&:focus-visible {
			outline: 2px solid var(--_accent-text);
			outline-offset: -1px;
		}
		/* iOS zooms in on a field whose text is under 16px. */
		@media (pointer: coarse) {
			font-size: max(16px, 1rem);
		}
	}
	.dt-option {
		background: var(--_solid);
		color: var(--_text);
	}
	.dt-chevron {
		position: absolute;
		inset-inline-end: 8px;
		pointer-events: none;
	}
</style>
