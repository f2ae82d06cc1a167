<!-- @component Picks a date, range, list or time, in a typed field or in place: `<DatePicker bind:value />`. -->
<script lang="ts" generics="M extends PickerMode = 'single'">
	import { untrack } from 'svelte';
	import { Theme } from '../theme/theme.svelte.js';
	import ThemeRoot from '../theme/ThemeRoot.svelte';
	import Field from './Field.svelte';
	import type { PickerMode, PickerValue } from './options.js';
	import { Picker } from './picker.svelte.js';
	import type { DatePickerProps } from './props.js';

	let { value = $bindable(), value: givenValue, ...rest }: DatePickerProps<M> = $props();

	// Svelte's own copy of a value that is not bound falls back whenever spread props change.
	const asked = $derived(givenValue);
	let held = $derived(asked);

	const given: DatePickerProps = Object.create(
		untrack(() => rest),
		{
			value: { get: () => held },
			onchange: {
				value: (next: PickerValue<M>): void => {
					value = next;
					// Read back, as a binding's setter may refuse or alter it.
					if (held !== value) held = value;
					rest.onchange?.(next);
				}
			}
		}
	);
	const picker = new Picker(given);
	const theme = new Theme(given);
	const { display } = picker.setup;

	// A label around the picker would pass a click on a day on to the first control in it.
	function onclick(click: MouseEvent): void {
		const path = click.composedPath() as Element[];
		const inside = path.slice(0, path.indexOf(click.currentTarget as Element));
		const acts =
			'a,input,select,textarea,label,summary,button:not([type=button]),[popovertarget],[commandfor]';
		if (path.some((one) => one.matches?.('label')) && !inside.some((one) => one.matches?.(acts)))
			click.preventDefault();
	}

	const attributes = $derived({
		...Object.fromEntries(
			Object.entries(rest).filter(([key]) => /^(data-|style$|hidden$)/.test(key))
		),
		class: ['dt-picker', given.inline && !given.embedded && 'dt-boxed', given.class],
		onclick,
		lang: display.formats.locale,
		dir: display.dir,
		'data-part': 'picker'
	});
</script>

{#if given.embedded}
	<div {...attributes}><Field {picker} {given} /></div>
{:else}
	<ThemeRoot {theme} {...attributes}><Field {picker} {given} /></ThemeRoot>
{/if}

<style>
	:global(.dt-picker) {
		position: relative;
		display: inline-grid;
		grid-template-columns: minmax(0, 1fr);
		max-width: 100%;
		border-radius: 8px;
		vertical-align: top;

		@media (pointer: coarse) {
			--_target: 44px;
		}
	}
	:global(.dt-picker.dt-boxed) {
		padding: 10px;
		border: 1px solid var(--_border-day);
		border-radius: 12px;
	}
	:global(.dt-picker[hidden]) {
		display: none;
	}
</style>
