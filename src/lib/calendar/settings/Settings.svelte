<!-- @component A compact panel of controls and a theme picker: `<Settings {fields} bind:values bind:theme />`. -->
<script lang="ts" generics="V extends object = Record<string, SettingsValue>">
	import type { HTMLAttributes } from 'svelte/elements';
	import { english } from '../../core/english.js';
	import { OptionReader } from '../../engine/options/option-reader.svelte.js';
	import { Display } from '../../engine/options/display.svelte.js';
	import type { DisplayOptions } from '../../engine/options/options.js';
	import Segmented from '../../ui/controls/Segmented.svelte';
	import { presets, type PresetName } from '../../theme/presets.js';
	import { Theme } from '../../theme/theme.svelte.js';
	import ThemeRoot from '../../theme/ThemeRoot.svelte';
	import {
		groupFields,
		isEnabled,
		type SettingsField,
		type SettingsValue
	} from './settings-field.js';
	import SettingsControl from './SettingsControl.svelte';

	interface Props
		extends Pick<DisplayOptions, 'locale' | 'labels' | 'dir'>, HTMLAttributes<HTMLDivElement> {
		fields?: readonly SettingsField[];
		/** The value of each field by its key; bindable. */
		values?: V;
		/** The name of a preset, which also styles the panel; bindable. */
		theme?: PresetName;
		dir?: DisplayOptions['dir'];
	}

	let {
		fields = [],
		values = $bindable(),
		theme = $bindable(),
		locale,
		labels,
		dir,
		...attributes
	}: Props = $props();

	const display = $derived(new Display({ locale, labels, dir }, new OptionReader(), english));
	const colors = new Theme({
		get theme(): string {
			return presets[theme ?? 'auto'];
		}
	});
	const themes = $derived(
		(Object.keys(presets) as PresetName[]).map((value, index) => ({
			value,
			label: display.labels.themeNames.split(/, */)[index] || value
		}))
	);
	const current = $derived((values ?? {}) as Record<string, SettingsValue | undefined>);
</script>

<ThemeRoot
	theme={colors}
	role="group"
	aria-label={display.labels.settings}
	{...attributes}
	class={['dt-settings', attributes.class]}
	dir={display.dir}
>
	<div class="dt-settings-group dt-themes">
		<div class="dt-settings-title" aria-hidden="true">{display.labels.theme}</div>
		<Segmented
			label={display.labels.theme}
			options={themes}
			value={theme ?? 'auto'}
			onchange={(next) => (theme = next)}
		/>
	</div>
	{#each groupFields(fields) as [name, members] (name)}
		{#if members.length}
			<div class="dt-settings-group" role="group" aria-label={name || undefined}>
				{#if name}<div class="dt-settings-title" aria-hidden="true">{name}</div>{/if}
				{#each members as field, index (index)}
					<SettingsControl
						{field}
						value={current[field.key]}
						locale={display.formats.locale}
						disabled={!isEnabled(field, fields, current)}
						onchange={(next) => (values = { ...values, [field.key]: next } as V)}
					/>
				{/each}
			</div>
		{/if}
	{/each}
</ThemeRoot>

<style>
	:global(.dt-settings.dt-root) {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(100%, 250px), 1fr));
		align-content: start;
		gap: 16px 28px;
		width: 100%;
		margin: 0;
		padding: 14px;
		border: 1px solid var(--_border-day);
		border-radius: 12px;
		box-shadow: none;

		@media (pointer: coarse) {
			--_control: 44px;
		}
	}
	:global(.dt-settings.dt-root[hidden]) {
		display: none;
	}
	/* Frameworks style `[role=group]` as a row of buttons. */
	.dt-settings-group.dt-settings-group {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		align-content: start;
		gap: 4px;
		width: auto;
		margin: 0;
		box-shadow: none;
	}
	.dt-settings-title {
		color: var(--_text-2);
		font-size: max(12px, 0.75rem);
		font-weight: 600;
	}
	.dt-settings-group :global(.dt-segmented) {
		min-width: 150px;
	}
	.dt-themes.dt-themes > :global(.dt-segmented) {
		display: grid;
		grid-template-columns: repeat(3, 1fr);
	}
</style>
