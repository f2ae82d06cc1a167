<!-- @component Every day of the period as a list, in which events are added and dragged to other days. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import { groupByDay } from '../../layout/by-day.js';
	import type { Geometry } from '../../ui/grid/slot.js';
	import Empty from '../../ui/grid/Empty.svelte';
	import { initialScroll } from '../../ui/scroll/initial-scroll.svelte.js';
	import { onVisit } from '../../ui/scroll/on-visit.svelte.js';
	import Surface from '../../ui/grid/Surface.svelte';
	import { fillsDay } from '../../availability/hours.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import AgendaDay from './AgendaDay.svelte';
	import DropTarget from './DropTarget.svelte';
	import './agenda.css';

	const context = getCalendarContext();
	const { engine } = context;
	const { display, drag, permissions, events, limits } = engine;
	let scroller = $state() as HTMLElement;

	const { days } = $derived(engine.view);
	const first = $derived(days[0]);
	const byDay = $derived(groupByDay(engine.visibleEvents, days, display.zone));
	/** Until the events are there, it is not known how far down today lies. */
	const answered = $derived(events.isLoaded);
	const sections = (): HTMLElement[] => [
		...scroller.querySelectorAll<HTMLElement>('.dt-agenda-day')
	];

	const geometry: Geometry = {
		slotAt({ y }) {
			const index = sections().findIndex((day) => y < day.getBoundingClientRect().bottom);
			return { day: days.at(index)! };
		},
		scrollArea() {
			const { top, bottom, left, right } = scroller.getBoundingClientRect();
			return { element: scroller, top, bottom, left, right };
		}
	};

	function scrollTo(day: Day): void {
		scroller.scrollTop = sections()[days.indexOf(day)]?.offsetTop ?? 0;
	}

	onVisit(context, scrollTo);
</script>

<Surface {geometry}>
	{#key first}
		<div
			class="dt-planner-list"
			data-scroller
			tabindex="-1"
			bind:this={scroller}
			{@attach answered ? initialScroll(context, () => scrollTo(display.today)) : undefined}
		>
			{#if context.engine.isEmpty && context.props.empty}<Empty />{/if}
			{#each days as day (day)}
				<AgendaDay
					{day}
					events={byDay.get(day) ?? []}
					planning
					onadd={permissions.canCreate &&
					!limits.disabledDays.has(day) &&
					!fillsDay(limits.blockedOn(day))
						? () => engine.features.use('gestures', (gestures) => gestures.createOn(day, geometry))
						: undefined}
				>
					{#if drag.mode === 'move'}<DropTarget {day} />{/if}
				</AgendaDay>
			{/each}
		</div>
	{/key}
</Surface>
