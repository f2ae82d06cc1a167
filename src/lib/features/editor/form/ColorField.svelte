<!-- @component Swatches for an event's colour. -->
<script lang="ts">
	import { getCalendarContext } from '../../../ui/context/context.js';
	import Choice from './Choice.svelte';
	import type { Form } from './form.svelte.js';
	import Row from './Row.svelte';

	let { form, original = '' }: { form: Form; original?: string } = $props();

	const SWATCHES = ['#ef4444', '#f97316', '#eab308', '#22c55e', '#3b82f6', '#a855f7', '#64748b'];
	const id = $props.id();
	const { display } = getCalendarContext().engine;
	const { labels } = $derived(display);
	const colors = $derived([...new Set(['', ...SWATCHES, original, form.texts.color])]);
	const names = $derived([labels.automatic, ...labels.colorNames.split(/, */)]);
</script>

<Row caption={labels.color} wide>
	<div class="dt-swatches" role="radiogroup" aria-label={labels.color}>
		{#each colors as color, index (color)}
			<Choice
				type="radio"
				name={id}
				label={names[index] ?? color}
				{color}
				checked={form.texts.color === color}
				onchange={() => form.set({ color })}
			/>
		{/each}
	</div>
</Row>

<style>
	.dt-swatches {
		display: flex;
		flex: 1;
		flex-wrap: wrap;
	}
</style>
