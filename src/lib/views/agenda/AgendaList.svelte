<!-- @component The period's events as a list. -->
<script lang="ts">
	import { groupByDay } from '../../layout/by-day.js';
	import Empty from '../../ui/grid/Empty.svelte';
	import { onVisit } from '../../ui/scroll/on-visit.svelte.js';
	import Surface from '../../ui/grid/Surface.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import AgendaDay from './AgendaDay.svelte';
	import DayAgenda from './DayAgenda.svelte';
	import './agenda.css';

	const context = getCalendarContext();
	const { engine } = context;
	const { days, granularity } = $derived(engine.view);
	const byDay = $derived(groupByDay(engine.visibleEvents, days, engine.display.zone));
	let scroller = $state() as HTMLElement;

	onVisit(context, (day) => {
		scroller.scrollTop = (scroller.children[days.indexOf(day)] as HTMLElement)?.offsetTop ?? 0;
	});
</script>

<Surface>
	<!-- A new period starts at the top. -->
	{#key days[0]}
		<div class="dt-agenda" data-scroller tabindex="-1" bind:this={scroller}>
			{#if granularity === 'day' && days.length === 1}
				<DayAgenda day={days[0]} events={byDay.get(days[0]) ?? []} />
			{:else if context.engine.isEmpty}
				<Empty />
			{:else}
				{#each days as day (day)}<AgendaDay {day} events={byDay.get(day) ?? []} />{/each}
			{/if}
		</div>
	{/key}
</Surface>
