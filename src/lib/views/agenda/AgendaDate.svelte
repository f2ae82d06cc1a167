<!-- @component The heading of a day in a list, with Today or Tomorrow beside it. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import Button from '../../ui/controls/Button.svelte';
	import DayHeading from '../../ui/grid/DayHeading.svelte';
	import { getStage } from '../../ui/context/context.svelte.js';

	let { day, opens }: { day: Day; opens?: boolean } = $props();

	const stage = getStage();
	const { labels, today, formats } = $derived(stage.engine.display);
	const dated = $derived(stage.props.showDates !== false);
	const nearName = $derived(dated ? [labels.today, labels.tomorrow][day - today] : undefined);
	// In a list longer than a week, the dates alone would not tell where a month begins.
	const month = $derived.by(() => {
		const { days } = stage.engine.view;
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
		{#if month ?? nearName}<span class="dt-near-name">{month ?? nearName}</span>{/if}
	</div>
{/snippet}

{#if opens}
	<Button look="bare" data-stop={day} tabindex={-1} title={name} onclick={() => stage.openDay(day)}>
		{@render date()}
	</Button>
{:else}
	{@render date()}
{/if}

<style>
	.dt-agenda-date {
		display: flex;
		flex: 1;
		align-items: center;
		gap: 8px;
		min-height: max(32px, var(--_target));
		padding-inline: 8px;
	}
	.dt-near-name {
		color: var(--_text-2);
		font-size: 12px;
	}
</style>
