<!-- @component A read-only timetable in one import: `<WeekSchedule {schedule} />`, with Calendar's props. -->
<script lang="ts" module>
	import { createColorer, type ColorOptions } from '../adapters/colors.js';
	import type { RecurringEvent } from '../adapters/recurring-entry.js';
	import type { EventData, EventInput, TimelineEvent } from '../core/event.js';
	import Calendar, { type CalendarProps } from './Calendar.svelte';

	/** The props of `<WeekSchedule>`. */
	export interface WeekScheduleProps<T = EventData> extends CalendarProps<T>, ColorOptions {
		/** The timetable's entries. Their times are wall times in `timezone`. */
		schedule?: readonly RecurringEvent<T>[];
		/** `true` by default. */
		showToolbar?: boolean;
		/** Offers the week's agenda beside the grid; `true` by default. */
		showAgenda?: boolean;
	}
</script>

<script lang="ts" generics="T = EventData">
	import { createRecurringAdapter } from '../adapters/recurring.js';
	import type { CalendarAdapter } from '../core/adapter.js';
	import type { CalendarEngine } from '../engine/public.js';
	import { defaultViews } from './views/default-views.js';
	import { hoursOfEvents, hoursOfSchedule } from './schedule-hours.js';

	let {
		events = $bindable(),
		view = $bindable(),
		currentDate = $bindable(),
		hourHeight = $bindable(),
		search = $bindable(),
		// As in `Calendar`, each bindable prop is read a second time, as the app passed it.
		events: givenEvents,
		view: givenView,
		currentDate: givenDate,
		hourHeight: givenHourHeight,
		search: givenSearch,
		schedule,
		palette,
		colorMap,
		autoColor,
		readOnly = true,
		equalDays = true,
		showToolbar = true,
		showAgenda = true,
		...rest
	}: WeekScheduleProps<T> = $props();

	let calendar = $state<{ engine: CalendarEngine<T> }>();
	/** The calendar's stores, as in `timetable.engine.view.next()`. */
	const engine = $derived(calendar?.engine as CalendarEngine<T>);
	export { engine };

	const adapter = $derived.by((): CalendarAdapter<T> | undefined => {
		if (!schedule) return rest.adapter;
		const { weekStartsOn } = rest;
		const mondayStart = (weekStartsOn ?? '') === '' ? rest.mondayStart : +weekStartsOn! % 7 > 0;
		try {
			const made = createRecurringAdapter(schedule, { palette, colorMap, autoColor, mondayStart });
			// Reading every field tracks it, so that editing a `$state` list creates a new adapter.
			for (const line of [...schedule, colorMap, palette]) Object.values(line ?? {}).flat();
			return made;
		} catch (error) {
			return { fetchEvents: () => Promise.reject(error) };
		}
	});
	const list = $derived(givenEvents ?? []);
	const colored = $derived.by((): readonly EventInput<T>[] | undefined => {
		if (!(palette || colorMap || autoColor) || !Array.isArray(list)) return list;
		const color = createColorer({ palette, colorMap, autoColor });
		return list.map((event) => event && color(event as TimelineEvent<T>));
	});
	const hours = $derived.by(() => {
		if (rest.visibleHours) return rest.visibleHours;
		if (schedule) return hoursOfSchedule(schedule, rest.timezone);
		// In an editable calendar, hours that fit the events would shift with each move.
		if (readOnly && !adapter) return hoursOfEvents(list, rest.timezone);
	});
	const isWhole = $derived(!hours || (hours[0] === 0 && hours[1] === 24));
	let offersAll = false;
	const views = $derived.by(() => {
		// Once the app has asked for another period, the user can always switch back to it.
		offersAll ||= !/^\s*week-/i.test(view ?? rest.defaultView ?? 'week-');
		return defaultViews.filter(
			({ granularity, label }) =>
				(offersAll || granularity === 'week') && (showAgenda || label !== 'Agenda')
		);
	});
</script>

{#snippet nothing()}{/snippet}

<Calendar
	{...rest}
	bind:this={calendar}
	bind:events={() => colored, (next) => (events = next)}
	bind:view={() => givenView, (next) => (view = next)}
	bind:currentDate={() => givenDate, (next) => (currentDate = next)}
	bind:hourHeight={() => givenHourHeight, (next) => (hourHeight = next)}
	bind:search={() => givenSearch, (next) => (search = next)}
	{adapter}
	{readOnly}
	{equalDays}
	views={rest.views ?? views}
	visibleHours={hours}
	height={rest.height ?? (isWhole ? undefined : 'auto')}
	toolbar={showToolbar ? rest.toolbar : nothing}
/>
