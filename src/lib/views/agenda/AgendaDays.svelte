<!-- @component The days of an agenda, or of the list that replaces the week planner on a phone. -->
<script lang="ts">
	import { dayToIso, type Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { findListViewport } from '../../ui/scroll/list-viewport.svelte.js';
	import VirtualList from '../../ui/scroll/VirtualList.svelte';
	import AgendaDay from './AgendaDay.svelte';

	interface Props {
		byDay: Map<Day, TimelineEvent[]>;
		/** Adds an event on a day. Only the planner's list has this. */
		onadd?: (day: Day) => void;
	}

	let { byDay, onadd }: Props = $props();

	const MAX_WHOLE_DAYS = 31;
	const { appearance, engine, size } = getCalendarContext();
	const { display, filters, view } = engine;
	const viewport = findListViewport()!;
	const { days } = $derived(view);
	const unfolded = $state<Record<Day, boolean>>({});
	const eventsOn = (day: Day): TimelineEvent[] => byDay.get(day) ?? [];

	// Folding would leave a past period empty, and would hide events from a search or a printout.
	const foldsPast = $derived(
		!onadd && view.period.end > display.today && !filters.search.trim() && !size.printing
	);
	const folds = (day: Day): boolean =>
		foldsPast && appearance.isPastDay(day) && eventsOn(day).length > 0;

	const pinned = $derived.by(() => {
		if (size.measured && days.length <= MAX_WHOLE_DAYS) return [...days.keys()];
		return [
			days.indexOf(view.focus),
			days.indexOf(display.today),
			days.findIndex((day) => dayToIso(day) === viewport.focusedDate),
			...viewport.pinnedIds.map((id) =>
				days.findIndex((day) => eventsOn(day).some((one) => one.id === id))
			)
		];
	});
</script>

<VirtualList
	items={days}
	keyOf={(day) => day}
	{pinned}
	rowsIn={(day) => (folds(day) && !unfolded[day] ? 1 : eventsOn(day).length + 1)}
	isFocusable={(day) => !!onadd || eventsOn(day).length > 0}
>
	{#snippet children(day)}
		<AgendaDay
			{day}
			events={eventsOn(day)}
			folds={folds(day)}
			bind:unfolded={unfolded[day]}
			{onadd}
		/>
	{/snippet}
</VirtualList>
