<!-- @component A `combobox` field. Its value is that of the chosen suggestion, or else the typed text. -->
<script lang="ts">
	import { onMount } from 'svelte';
	import type { AriaAttributes } from 'svelte/elements';
	import { toError } from '../../../core/errors.js';
	import { readOption, type LabelledOption } from '../../../core/field.js';
	import { fold } from '../../../core/fold.js';
	import { getCalendarContext } from '../../../ui/context/context.js';
	import Combobox from '../../../ui/controls/Combobox.svelte';
	import type { CustomField } from '../fields.js';

	interface Props {
		field: CustomField;
		value: unknown;
		aria: AriaAttributes;
		onchange: (value: unknown) => void;
	}

	let { field, value, aria, onchange }: Props = $props();

	const PAUSE_MS = 150;
	const { display, options: calendarOptions } = getCalendarContext().engine;
	let open = $state(false);
	/** The text that goes with a value: what was typed, or the label of a suggestion. */
	let shown = $state.raw<{ value: unknown; label: string }>();
	let query = $state('');
	let loaded = $state.raw<LabelledOption[]>([]);
	let note = $state('');

	const withValue = (list: readonly LabelledOption[] = []): LabelledOption | undefined =>
		list.find((option) => `${option.value}` === `${value}`);
	const text = $derived(
		(shown?.value === value ? shown : withValue(field.options))?.label ?? `${value ?? ''}`
	);
	const suggestions = $derived(
		field.options?.filter(({ label }) => fold(label).includes(fold(query))) ?? loaded
	);

	async function load(search: string): Promise<LabelledOption[] | undefined> {
		try {
			return ((await field.suggest?.(search)) ?? []).map(readOption);
		} catch (thrown) {
			(calendarOptions.onerror ?? console.info)(toError(thrown));
		}
	}

	function setText(label: string): void {
		const named = suggestions.filter((option) => fold(option.label) === fold(query));
		const next = named.length === 1 ? named[0].value : query || undefined;
		shown = { value: next, label };
		onchange(next);
	}

	$effect(() => {
		if (!open || !field.suggest) return;
		const search = query;
		let isCurrent = true;
		const timer = setTimeout(async () => {
			note = loaded.length ? '' : display.labels.loading;
			const list = await load(search);
			if (!isCurrent) return;
			loaded = list ?? [];
			note = list ? '' : display.labels.unavailable;
			// The text may turn out to be the whole label of a suggestion.
			if (search && value === search) setText(text);
		}, PAUSE_MS);
		return () => {
			isCurrent = false;
			clearTimeout(timer);
		};
	});

	// A stored value may be an id, whose label only the app knows.
	onMount(async () => {
		if (!field.suggest || !text) return;
		const option = withValue(await load(text)) ?? withValue(await load(''));
		if (option) shown ??= { label: option.label, value };
	});
</script>

<Combobox
	class="dt-field"
	size={1}
	label={field.label}
	{...aria}
	value={text}
	oninput={({ currentTarget }) => {
		query = currentTarget.value.trim();
		setText(currentTarget.value);
		open = true;
	}}
	bind:open
	options={suggestions}
	{note}
	onpick={(option) => {
		shown = option;
		query = '';
		onchange(option.value);
	}}
>
	{#snippet row({ label })}<bdi class="dt-phrase">{label}</bdi>{/snippet}
</Combobox>
