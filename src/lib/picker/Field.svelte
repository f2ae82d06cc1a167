<!-- @component A picker's part in a form: the typed field or the panel in place, its messages and its values. -->
<script lang="ts">
	import { flushSync, untrack } from 'svelte';
	import { on } from 'svelte/events';
	import { Entry } from './entry.svelte.js';
	import Panel from './Panel.svelte';
	import type { Picker } from './picker.svelte.js';
	import type { DatePickerProps } from './props.js';
	import TypedField from './TypedField.svelte';

	let { picker, given }: { picker: Picker; given: DatePickerProps } = $props();

	const id = $props.id();
	const { setup } = untrack(() => picker);
	const entry = untrack(() => new Entry(picker));
	const kind = (): string => setup.mode() + setup.granularity();
	const first = untrack(() => ({ points: setup.points(), kind: kind() }));
	const label = $derived(
		setup.display.labels[setup.granularity() === 'time' ? 'chooseTime' : 'chooseDate']
	);
	const faults = $derived(
		[...setup.reader.problems.map(({ message }) => message), entry.settled && entry.fault].filter(
			Boolean
		)
	);

	let control: HTMLInputElement | undefined;

	let onPage: string;
	$effect(() => void (onPage = entry.submitted.join()));

	// A form hears of a pick as it does of typing.
	function onpick(): void {
		entry.discard();
		if (entry.submitted.join() === onPage) return;
		flushSync();
		const root = control?.closest('.dt-picker');
		const source = root?.querySelector(':scope>[type=hidden]') ?? root;
		for (const type of ['input', 'change'])
			source?.dispatchEvent(new Event(type, { bubbles: true }));
	}

	function joinForm(input: HTMLInputElement): () => void {
		control = input;
		$effect(() => {
			// The browser's own words ask to fill out a field, and a panel in place shows none.
			const isMissing = given.inline && given.required && !setup.points().length;
			input.setCustomValidity(entry.fault || (isMissing ? label : ''));
		});
		// Heard at the root, so that a listener on the form has had its chance to prevent it.
		return on(input.getRootNode(), 'reset', (reset) => {
			if (reset.target !== input.form || reset.defaultPrevented) return;
			entry.discard();
			picker.set(first.kind === kind() ? first.points : []);
			picker.cursor.reset();
			flushSync();
			input.defaultValue = input.value;
		});
	}
</script>

{#if given.inline}
	{#if !given.embedded}
		<!-- Hidden inputs are never validated, so this one stands in for them; being first, it takes a label's click. -->
		<input
			class="dt-stand-in"
			tabindex="-1"
			aria-hidden="true"
			inputmode="none"
			autocomplete="off"
			required={given.required}
			disabled={given.disabled}
			value={entry.submitted.join()}
			onclick={() =>
				control?.parentNode?.querySelector<HTMLElement>('[tabindex="0"],select')?.focus()}
			onbeforeinput={(input) => input.preventDefault()}
			{@attach joinForm}
		/>
	{/if}
	<div
		class="dt-inline"
		role="group"
		id={given.id}
		aria-label={given['aria-label']}
		aria-labelledby={given['aria-labelledby']}
		aria-describedby={given['aria-describedby']}
	>
		<Panel {picker} {given} autofocus={given.autofocus} {onpick} />
	</div>
{:else}
	<TypedField
		{picker}
		{given}
		{entry}
		{label}
		{joinForm}
		{onpick}
		faultId={faults.length ? id : undefined}
	/>
{/if}
{#if faults.length}
	<div class="dt-fault" role="alert" data-part="error" {id}>{faults.join('\n')}</div>
{/if}
{#if given.name}
	<!-- Firefox would else bring back the last pick on a reload, under a field that shows another. -->
	{#each entry.submitted as value, index (index)}
		<input type="hidden" autocomplete="off" name={given.name} {value} disabled={given.disabled} />
	{/each}
{/if}

<style>
	.dt-inline.dt-inline {
		all: unset;
		display: block;
	}
	.dt-stand-in.dt-stand-in {
		all: unset;
		position: absolute;
		inset: auto 50% 0;
		width: 1px;
		height: 1px;
		opacity: 0;
	}
	.dt-fault {
		contain: inline-size;
		padding: 4px 2px 0;
		color: var(--_danger-text);
		font-size: 12px;
		overflow-wrap: anywhere;
		white-space: pre-line;
	}
</style>
