<!-- @component The weeks of a month, each with as many lines of events as fit. -->
<script lang="ts">
	import { fractionAcross, itemAt, type Geometry } from '../../ui/grid/slot.js';
	import { groupByRow, weekRows } from '../../layout/weeks.js';
	import Empty from '../../ui/grid/Empty.svelte';
	import { observeSize } from '../../ui/scroll/observe-size.js';
	import Surface from '../../ui/grid/Surface.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import MonthRow from './MonthRow.svelte';
	import './month.css';

	const NAMES_HEIGHT = 28;
	/** What fits the default height, for the server and for a calendar that is hidden. */
	const USUAL_LINES = 3;
	const PRINTED_LINES = 6;
	/** A narrower column has no room for a time beside a title. */
	const TIMED_COLUMN = 100;
	const context = getCalendarContext();
	const { engine } = context;
	const { display, view } = engine;
	let scroller: HTMLElement;
	let height = $state<number>();
	let ownHeading = $state(0);

	const rows = $derived.by(() => {
		const { days, shape } = view;
		return weekRows(days.length ? { start: days[0], end: days.at(-1)! + 1 } : view.period, shape);
	});
	// In the browser the events wait, within one frame, for the height, and are drawn once.
	const events = $derived(
		context.engine.prerendered || height !== undefined ? engine.visibleEvents : []
	);
	const groups = $derived(groupByRow(events, rows, display.zone));
	const compact = $derived(
		context.size.mobile || (context.size.width || 1000) / rows[0].length < TIMED_COLUMN
	);
	const lane = $derived(Math.round((context.size.mobile ? 18 : 22) * context.size.textScale));
	const heading = $derived(
		Math.max(context.props.dayHeader ? ownHeading : 0, 28 * context.size.textScale)
	);
	const lines = $derived(
		context.size.printing
			? PRINTED_LINES
			: height
				? Math.max(Math.floor(((height - NAMES_HEIGHT) / rows.length - heading) / lane), 1)
				: USUAL_LINES
	);

	const geometry: Geometry = {
		axis: 'days',
		slotAt(point) {
			// Rows differ in height once `maxEventsPerDay` makes some grow.
			const weeks = [...scroller.querySelectorAll('[data-slots]')];
			const index = weeks.findIndex((week) => point.y < week.getBoundingClientRect().bottom);
			return { day: itemAt(rows.at(index)!, fractionAcross(weeks[0], point, display.dir)) };
		},
		scrollArea() {
			const { top, bottom, left, right } = scroller.getBoundingClientRect();
			return { element: scroller, top: top + NAMES_HEIGHT, bottom, left, right };
		}
	};

	function measure(node: HTMLElement): () => void {
		const own = context.props.dayHeader && node.querySelector<HTMLElement>('.dt-day-heading');
		const stops = [
			observeSize(node, () => (height = node.clientHeight)),
			own ? observeSize(own, () => (ownHeading = own.offsetHeight)) : undefined
		];
		return () => stops.forEach((stop) => stop?.());
	}
</script>

<Surface {geometry}>
	<div
		class="dt-month"
		data-scroller
		tabindex="-1"
		style:--_names="{NAMES_HEIGHT}px"
		style:--_heading="{heading}px"
		style:--_lane="{lane}px"
		style:--_line="{lane - 2}px"
		style:--_gutter="{context.props.showWeekNumbers ? (context.size.mobile ? 26 : 38) : 0}px"
		bind:this={scroller}
		{@attach measure}
	>
		<div class="dt-weekdays" aria-hidden="true">
			{#each rows[0] as day, index (index)}
				<span class="dt-month-weekday">{display.formats.day(day, 'weekday')}</span>
			{/each}
		</div>
		<!-- By position, so that paging keeps the elements. -->
		{#each rows as days, index (index)}
			<MonthRow {days} events={groups[index]} {lines} {compact} />
		{/each}
	</div>
	{#if context.engine.isEmpty && engine.drag.mode === 'none'}<Empty floating />{/if}
</Surface>
