<!-- @component Picks a date, range, list or time, in a typed field or in place: `<DatePicker bind:value />`. -->
<script lang="ts" generics="M extends PickerMode = 'single'">
	import { untrack } from 'svelte';
	import { Theme } from '../theme/theme.svelte.js';
	import ThemeRoot from '../theme/ThemeRoot.svelte';
	import { FieldState } from './field-state.svelte.js';
	import type { PickerMode, PickerValue } from './options.js';
	import Panel from './Panel.svelte';
	import { Picker } from './picker.svelte.js';
	import type { DatePickerProps } from './props.js';
	import TypedField from './TypedField.svelte';

	let { value = $bindable(), value: passedValue, ...rest }: DatePickerProps<M> = $props();

	// Svelte resets an unbound `value` whenever any spread prop changes, so the passed one is read.
	const passed = $derived(passedValue);
	const options: DatePickerProps = Object.create(
		untrack(() => rest),
		{ value: { get: () => passed }, onchange: { value: onchange } }
	);
	const id = $props.id();
	const picker = new Picker(options);
	const field = new FieldState(picker);
	const theme = new Theme(options);
	const { display, reader } = picker.config;
	const optionErrors = $derived(reader.problems.map(({ message }) => message));
	const errors = $derived([...optionErrors, !field.typing && field.error].filter(Boolean));

	function onchange(next: PickerValue<M>): void {
		value = next;
		// A binding's setter may refuse or alter the value, so it is read back.
		picker.config.setValue(value);
		rest.onchange?.(next);
	}

	function focusPanel({ target }: Event): void {
		(target as Node).parentNode!.querySelector<HTMLElement>('[tabindex="0"],select')?.focus();
	}

	// A label around the picker would forward a click on a day to its first control.
	function onclick(click: MouseEvent): void {
		const path = click.composedPath() as Element[];
		const inside = path.slice(0, path.indexOf(click.currentTarget as Element));
		const controls =
			'a,input,select,textarea,label,summary,button:not([type=button]),[popovertarget],[commandfor]';
		if (
			path.some((one) => one.matches?.('label')) &&
			!inside.some((one) => one.matches?.(controls))
		)
			click.preventDefault();
	}

	const attributes = $derived({
		...Object.fromEntries(
			Object.entries(rest).filter(([key]) => /^(data-|style$|hidden$)/.test(key))
		),
		class: ['dt-picker', options.inline && !options.embedded && 'dt-boxed', options.class],
		onclick,
		lang: display.formats.locale,
		dir: display.dir,
		'data-part': 'picker'
	});
</script>

{#snippet content()}
	{#if options.inline}
		{#if !options.embedded}
			<!-- Hidden inputs are not validated, so this one is. It comes first, to get a wrapping label's click. -->
			<input
				class="dt-validation-input"
				tabindex="-1"
				aria-hidden="true"
				inputmode="none"
				autocomplete="off"
				required={options.required}
				disabled={options.disabled}
				value={field.submitted.join()}
				onclick={focusPanel}
				onbeforeinput={(input) => input.preventDefault()}
				{@attach field.joinForm}
			/>
		{/if}
		<div
			class="dt-inline"
			role="group"
			id={options.id}
			aria-label={options['aria-label']}
			aria-labelledby={options['aria-labelledby']}
			aria-describedby={options['aria-describedby']}
		>
			<Panel {picker} {options} autofocus={options.autofocus} onpick={field.onpick} />
		</div>
	{:else}
		<TypedField {picker} {options} {field} errorId={errors.length ? id : undefined} />
	{/if}
	{#if errors.length}
		<div class="dt-picker-error" role="alert" data-part="error" {id}>{errors.join('\n')}</div>
	{/if}
	{#if options.name}
		<!-- With autocomplete, Firefox would restore the last pick on a reload, while the field shows another. -->
		{#each field.submitted as value, index (index)}
			<input
				type="hidden"
				autocomplete="off"
				name={options.name}
				{value}
				disabled={options.disabled}
			/>
		{/each}
	{/if}
{/snippet}

{#if options.embedded}
	<div {...attributes}>{@render content()}</div>
{:else}
	<ThemeRoot {theme} {...attributes}>{@render content()}</ThemeRoot>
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
	.dt-inline.dt-inline {
		all: unset;
		display: block;
	}
	.dt-validation-input.dt-validation-input {
		all: unset;
		position: absolute;
		inset: auto 50% 0;
		width: 1px;
		height: 1px;
		opacity: 0;
	}
	.dt-picker-error {
		contain: inline-size;
		padding: 4px 2px 0;
		color: var(--_danger-text);
		font-size: max(12px, 0.75rem);
		overflow-wrap: anywhere;
		white-space: pre-line;
	}
</style>
