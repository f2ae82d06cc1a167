<!-- @component The heading of a day in a list, with Today or Tomorrow beside it. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import { openDay } from '../../ui/context/actions.js';
	import Button from '../../ui/controls/Button.svelte';
	import DayHeading from '../../ui/grid/DayHeading.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';

	let { day, opens }: { day: Day; opens?: boolean } = $props();

	const context = getCalendarContext();
	const { engine, props: given } = context;
	const { display, view } = engine;
	const { labels, today, formats } = $derived(display);
	const dated = $derived(given.showDates !== false);
	const relativeName = $derived(dated ? [labels.today, labels.tomorrow][day - today] : undefined);
	// In a list longer than a week, the dates alone would not tell where a month begins.
	const month = $derived.by(() => {
		const { days } = view;
		if (!dated || days.length <= 7) return;
		const own = formats.day(day, 'month');
		const before = days[days.indexOf(day) - 1] ?? day;
		return own === formats.day(before, 'month') ? undefined : own;
	});
	const name = $derived(formats.day(day, dated ? 'spoken' : 'weekdayLong'));
</script>

{#snippet date()}
	<div class="dt-agenda-date">
		<DayHeading {day} />
		{#if month ?? relativeName}<span class="dt-near-name">{month ?? relativeName}</span>{/if}
	</div>
{/snippet}

{#if opens}
	<Button
		look="bare"
		data-stop={day}
		tabindex={-1}
		title={name}
		onclick={() => openDay(day, context)}
	>
		{@render date()}
	</Button>
{:else}
	{@render date()}
{/if}
