<!-- @component The weeks of a month, each with as many lines of events as fit. -->
<script lang="ts">
	import type { Geometry } from '../../ui/grid/slot.js';
	import { groupByRow, weekRows } from '../../layout/weeks.js';
	import Empty from '../../ui/grid/Empty.svelte';
	import { observeSize } from '../../ui/scroll/observe-size.js';
	import Surface from '../../ui/grid/Surface.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { dayAt } from './day-at.js';
	import MonthRow from './MonthRow.svelte';
	import { continuousScroll } from './continuous-scroll.svelte.js';
	import './month.css';

	const NAMES_HEIGHT = 28;
	/** The lines that fit the default height. Used on the server and while the calendar is hidden. */
	const DEFAULT_LINES = 3;
	/** How many weeks of a continuous month are visible at once. */
	const VISIBLE_WEEKS = 5;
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
		// A week of fewer than seven days starts at the focused day, so it may span two calendar weeks.
		if (view.granularity === 'week' && shape.length < 7) return [days];
		return weekRows(days.length ? { start: days[0], end: days.at(-1)! + 1 } : view.period, shape);
	});
	// In the browser, events wait until the height is measured in the same frame, so they render only
	// once.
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
	const rowHeight = $derived(
		((height ?? 0) - NAMES_HEIGHT) / (view.isContinuous ? VISIBLE_WEEKS : rows.length)
	);
	const lines = $derived(
		context.size.printing
			? PRINTED_LINES
			: height
				? Math.max(Math.floor((rowHeight - heading) / lane), 1)
				: DEFAULT_LINES
	);

	const geometry: Geometry = {
		axis: 'days',
		slotAt: (point) => ({ day: dayAt(scroller, rows, point, display.dir) }),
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
		class={['dt-month', view.isContinuous && 'dt-continuous']}
		data-scroller
		tabindex="-1"
		style:--_row={view.isContinuous && height ? `${rowHeight}px` : undefined}
		style:--_names="{NAMES_HEIGHT}px"
		style:--_heading="{heading}px"
		style:--_lane="{lane}px"
		style:--_line="{lane - 2}px"
		style:--_gutter="{context.props.showWeekNumbers ? (context.size.mobile ? 26 : 38) : 0}px"
		bind:this={scroller}
		{@attach measure}
		{@attach view.isContinuous &&
			continuousScroll(
				context,
				() => rows,
				() => rowHeight
			)}
	>
		<div class="dt-weekdays" aria-hidden="true">
			{#each rows[0] as day, index (index)}
				<span class="dt-month-weekday">{display.formats.day(day, 'weekday')}</span>
			{/each}
		</div>
		<!-- Keyed by index unless continuous, so that paging reuses the elements. -->
		{#each rows as days, index (view.isContinuous ? days[0] : index)}
			<MonthRow {days} events={groups[index]} {lines} {compact} />
		{/each}
	</div>
	{#if context.engine.isEmpty && engine.drag.mode === 'none'}<Empty floating />{/if}
</Surface>
