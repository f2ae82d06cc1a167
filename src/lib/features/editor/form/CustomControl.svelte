<!-- @component One of the app's own fields, whose value is kept in the event's `data`. -->
<script lang="ts">
	import { getCalendarContext } from '../../../ui/context/context.js';
	import type { CustomField } from '../fields.js';
	import FormError from '../FormError.svelte';
	import Checkbox from './Checkbox.svelte';
	import { fieldError } from './field-error.js';
	import type { Form } from './form.svelte.js';
	import Row from './Row.svelte';
	import SuggestField from './SuggestField.svelte';

	let { field, form }: { field: CustomField; form: Form } = $props();

	const id = $props.id();
	const { display } = getCalendarContext().engine;
	const { key, label, type, options = [] } = $derived(field);
	const value = $derived(form.getValue(key));
	const error = $derived(form.wasSubmitted && fieldError(field, value, display.labels));
	const aria = $derived({
		'aria-required': field.required || undefined,
		'aria-invalid': !!error || undefined,
		'aria-describedby': error ? id : undefined
	});
	const attributes = $derived({ class: 'dt-field', form: '', 'aria-label': label, ...aria });
	/** The last input as it was typed, since the value is trimmed or made a number. */
	let typed = $state.raw<{ text: string; value: unknown }>();
	const text = $derived(typed && Object.is(typed.value, value) ? typed.text : `${value ?? ''}`);

	function oninput({ currentTarget }: Event): void {
		const { value: text, validity } = currentTarget as HTMLInputElement;
		const trimmed = text.trim() || undefined;
		// A number field hides text that is no number, and reports it as bad input.
		const value = validity.badInput ? NaN : type === 'number' && trimmed ? +trimmed : trimmed;
		typed = { text, value };
		form.setValue(key, value);
	}

	function choose({ currentTarget }: Event): void {
		const { value: chosen } = currentTarget as HTMLSelectElement;
		const option = options.find((one) => `${one.value}` === chosen);
		form.setValue(key, option ? option.value : chosen || undefined);
	}
</script>

<Row caption={type === 'checkbox' ? '' : label} required={field.required}>
	{#if type === 'checkbox'}
		<Checkbox
			{label}
			{...aria}
			checked={!!value}
			onchange={({ currentTarget }) => form.setValue(key, currentTarget.checked)}
		/>
	{:else if type === 'select'}
		<select {...attributes} value={text} onchange={choose}>
			{#if !options.some((one) => one.value === '')}<option value=""></option>{/if}
			{#each options as option, index (index)}
				<option value={`${option.value}`}>{option.label}</option>
			{/each}
			{#if text && !options.some((one) => `${one.value}` === text)}
				<option value={text}>{text}</option>
			{/if}
		</select>
	{:else if type === 'combobox'}
		<SuggestField {field} {value} {aria} onchange={(next) => form.setValue(key, next)} />
	{:else if type === 'textarea'}
		<textarea {...attributes} value={text} {oninput}></textarea>
	{:else}
		<input
			{...attributes}
			{type}
			step={type === 'number' ? 'any' : undefined}
			autocomplete="off"
			size="1"
			value={text}
			{oninput}
		/>
	{/if}
	{#if error}<FormError {id} message={error} />{/if}
</Row>
