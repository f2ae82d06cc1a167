<script lang="ts">
	import { getCalendarContext } from '../../ui/context/context.js';
	import type { Form } from './form.svelte.js';
	import Row from './Row.svelte';

	let { form, faultId }: { form: Form; faultId: string } = $props();

	const { display } = getCalendarContext().engine;
	const { labels } = $derived(display);
</script>

{#snippet field(name: `${'start' | 'end'}${'Date' | 'Time'}`, type: string)}
	<input
		class="dt-field"
		form=""
		{type}
		max={type === 'date' ? '9999-12-31' : undefined}
		aria-label={labels[name]}
		aria-describedby={faultId}
		aria-invalid={!form.times[name] ||
			(form.timesFault === 'endBeforeStart' && name.startsWith('end'))}
		bind:value={() => form.times[name], (value) => form.setTime(name, value)}
	/>
{/snippet}

{#each ['start', 'end'] as const as edge (edge)}
	<Row caption={labels[edge]}>
		{@render field(`${edge}Date`, 'date')}
		{#if !form.times.allDay}{@render field(`${edge}Time`, 'time')}{/if}
	</Row>
{/each}
<Row caption="">
	<label class="dt-all-day">
		<input
			class="dt-tick"
			type="checkbox"
			form=""
			bind:checked={() => form.times.allDay, (on) => form.setAllDay(on)}
		/>
		{labels.allDay}
	</label>
</Row>

<style>
	.dt-all-day.dt-all-day {
		all: unset;
		display: flex;
		align-items: center;
		gap: 8px;
		min-height: var(--_control);
		cursor: pointer;
	}
	.dt-tick.dt-tick {
		all: revert;
		width: 16px;
		height: 16px;
		margin: 0;
		accent-color: var(--_accent);

		&::before,
		&::after {
			content: none;
		}
	}
</style>
