<!-- @component The start and end of an event. -->
<script lang="ts">
	import { getCalendarContext } from '../../../ui/context/context.js';
	import ClockField from './ClockField.svelte';
	import DateField from './DateField.svelte';
	import Row from './Row.svelte';
	import type { TimeState } from './time-state.svelte.js';

	let { time, describedBy }: { time: TimeState; describedBy: string } = $props();

	const { display } = getCalendarContext().engine;
	const { labels } = $derived(display);
	const { values } = $derived(time);
</script>

{#each ['start', 'end'] as const as edge (edge)}
	{@const invalid = edge === 'end' && time.error === 'endBeforeStart'}
	<Row caption={labels[edge]} wide>
		<DateField
			label={labels[`${edge}Date`]}
			value={values[`${edge}Date`]}
			onchange={(date) => time.set(`${edge}Date`, date)}
			{describedBy}
			{invalid}
		/>
		{#if !values.allDay}
			<ClockField
				label={labels[`${edge}Time`]}
				value={values[`${edge}Time`]}
				onchange={(clock) => time.set(`${edge}Time`, clock)}
				after={edge === 'end' && values.endDate === values.startDate ? values.startTime : undefined}
				{describedBy}
				{invalid}
			/>
		{/if}
	</Row>
{/each}
