<!-- @component One labelled input of the guest's details. -->
<script lang="ts">
	import type { CheckedField } from '../../core/field.js';
	import { MAX_LENGTHS } from '../guests/api.js';

	interface Props {
		field: CheckedField;
		value: unknown;
		/** The key of the field that the server has refused. */
		invalid?: string;
		autocomplete?: 'name' | 'email';
	}

	let { field, value = $bindable(), invalid, autocomplete }: Props = $props();

	const id = $props.id();
	const { key, label, type, required, options = [] } = $derived(field);
	const common = $derived({
		id,
		name: key,
		required,
		'aria-invalid': invalid === key || undefined
	});
</script>

<div class={['dt-labelled', type === 'checkbox' && 'dt-checkbox']}>
	<label class={['dt-label', required && 'dt-required']} for={id}>{label}</label>
	{#if type === 'checkbox'}
		<input
			class="dt-box"
			type="checkbox"
			{...common}
			bind:checked={() => !!value, (on) => (value = on)}
		/>
	{:else if type === 'textarea'}
		<textarea class="dt-answer" rows="3" maxlength={MAX_LENGTHS.textarea} {...common} bind:value
		></textarea>
	{:else if type === 'select'}
		<select class="dt-answer" {...common} bind:value={() => value ?? '', (next) => (value = next)}>
			<option value=""></option>
			{#each options as option, index (index)}<option value={option.value}>
					{option.label}
				</option>{/each}
		</select>
	{:else}
		<input
			class="dt-answer"
			type={type === 'combobox' ? 'text' : type}
			list={options.length ? `${id}-options` : undefined}
			step={type === 'number' ? 'any' : undefined}
			maxlength={MAX_LENGTHS.line}
			autocomplete={autocomplete ?? (type === 'tel' ? type : undefined)}
			{...common}
			bind:value
		/>
		{#if options.length}
			<datalist id="{id}-options">
				{#each options as option, index (index)}<option value={option.value}>
						{option.label}
					</option>{/each}
			</datalist>
		{/if}
	{/if}
</div>

<style>
	/* The input's own `required` tells a screen reader, so the star has no spoken text. */
	.dt-required::after {
		content: ' *' / '';
		color: var(--_text-2);
	}
	.dt-labelled.dt-checkbox.dt-checkbox {
		grid-template-columns: auto 1fr;
		gap: 10px;
		align-items: center;
	}
	.dt-box {
		order: -1;
		inline-size: 24px;
		block-size: 24px;
		accent-color: var(--_accent);
		appearance: auto;
	}
	.dt-labelled .dt-answer[aria-invalid] {
		border-color: var(--_danger);
	}
</style>
