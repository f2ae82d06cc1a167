<!-- @component The period's events as a list. As a phone's week `planner`, it also adds and moves them. -->
<script lang="ts">
	import { dayToIso, type Day } from '../../core/day.js';
	import { groupByDay } from '../../layout/by-day.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import Empty from '../../ui/grid/Empty.svelte';
	import type { Geometry } from '../../ui/grid/slot.js';
	import Surface from '../../ui/grid/Surface.svelte';
	import { initialScroll } from '../../ui/scroll/initial-scroll.svelte.js';
	import { ListViewport } from '../../ui/scroll/list-viewport.svelte.js';
	import { onVisit } from '../../ui/scroll/on-visit.svelte.js';
	import AgendaDays from './AgendaDays.svelte';
	import DayAgenda from './DayAgenda.svelte';
	import './agenda.css';

	let { planner }: { planner?: boolean } = $props();

	const context = getCalendarContext();
	const { engine, props: given } = context;
	const { display, events, features, view } = engine;
	const { days, granularity } = $derived(view);
	const first = $derived(days[0]);
	const byDay = $derived(
		groupByDay(engine.visibleEvents, days, display.zone, engine.limits.nextDayThreshold)
	);
	const viewport = new ListViewport(context, () =>
		[...byDay.values()].reduce((rows, { length }) => rows + Math.max(length, 1), 0)
	);
	// Where today starts is not known until the events have loaded.
	const opensOnToday = $derived(planner && events.isLoaded);
	let scroller = $state() as HTMLElement;

	const elementOf = (day: Day): HTMLElement | null =>
		scroller.querySelector(`.dt-agenda-day[data-date="${dayToIso(day)}"]`);
	const scrollTo = (day: Day): void => void (scroller.scrollTop = elementOf(day)?.offsetTop ?? 0);
	const add = (day: Day): void =>
		features.use('gestures', (gestures) => gestures.createOn(day, geometry));

	const geometry: Geometry = {
		slotAt: ({ y }) => ({
			day:
				days.find((day) => y < (elementOf(day)?.getBoundingClientRect().bottom ?? y)) ??
				days.at(-1)!
		}),
		scrollArea() {
			const { top, bottom, left, right } = scroller.getBoundingClientRect();
			return { element: scroller, top, bottom, left, right };
		}
	};

	onVisit(context, scrollTo);
</script>

<Surface geometry={planner ? geometry : undefined}>
	<!-- A new period starts at the top. -->
	{#key first}
		<div
			class={planner ? 'dt-planner-list' : 'dt-agenda'}
			data-scroller
			tabindex="-1"
			bind:this={scroller}
			{@attach viewport.follow}
			{@attach opensOnToday ? initialScroll(context, () => scrollTo(display.today)) : undefined}
		>
			{#if !planner && granularity === 'day' && days.length === 1}
				<DayAgenda day={first} events={byDay.get(first) ?? []} />
			{:else}
				{#if engine.isEmpty && (!planner || given.empty)}<Empty />{/if}
				{#if planner || !engine.isEmpty}<AgendaDays
						{byDay}
						onadd={planner ? add : undefined}
					/>{/if}
			{/if}
		</div>
	{/key}
</Surface>
