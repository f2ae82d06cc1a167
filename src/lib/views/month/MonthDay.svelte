<!-- @component A cell of a month, with its date and a "+N more" button. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { monthOf } from '../../core/months.js';
	import { dayAttributes } from '../../ui/grid/day-attributes.js';
	import DayHeading from '../../ui/grid/DayHeading.svelte';
	import MoreEvents from '../../ui/events/MoreEvents.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import './month.css';

	interface Props {
		day: Day;
		/** How many of its events are not drawn. */
		hidden: number;
		compact: boolean;
		events: () => TimelineEvent[];
	}

	let { day, hidden, compact, events }: Props = $props();

	const context = getCalendarContext();
	const { display, view } = context.engine;
	const { formats, labels } = $derived(display);
	const outside = $derived(day < view.period.start || day >= view.period.end);
	const namesMonth = $derived(
		view.isContinuous && !compact && monthOf(day, view.shape.system).start === day
	);
	// On a phone, tapping the date lists the day's events, as the chips are too small to read.
	const listed = $derived(context.size.mobile && !context.props.dayHeader ? events().length : 0);
	const more = $derived(compact ? formats.digits(`+${hidden}`) : labels.nMore(hidden));
</script>

{#snippet date()}
	{#if context.props.showDates !== false}
		<span class="dt-date" aria-current={day === display.today ? 'date' : undefined}>
			{namesMonth ? formats.day(day, 'monthDate') : formats.dateNumber(day)}
		</span>
	{/if}
{/snippet}

<div
	class="dt-cell"
	data-part="day"
	data-outside={outside ? '' : undefined}
	{...dayAttributes(day, context)}
>
	{#if listed}
		<MoreEvents {day} {events}>
			<span
				class="dt-lists"
				role="img"
				aria-label="{formats.day(day, 'spoken')}, {labels.nEvents(listed)}"
			>
				{@render date()}
				{#if hidden}<span class="dt-more"><bdi class="dt-phrase">{more}</bdi></span>{/if}
			</span>
		</MoreEvents>
	{:else}
		{#if context.props.dayHeader}<DayHeading {day} />{:else}{@render date()}{/if}
		{#if hidden}<div class="dt-more">
				<MoreEvents {day} {events}><bdi class="dt-phrase">{more}</bdi></MoreEvents>
			</div>{/if}
	{/if}
</div>
