<!-- @component The months of a period side by side, each with its events. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { Day } from '../../core/day.js';
	import { monthOf } from '../../core/months.js';
	import { groupByRow, weekRows } from '../../layout/weeks.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import type { Geometry } from '../../ui/grid/slot.js';
	import Surface from '../../ui/grid/Surface.svelte';
	import { dayAt } from './day-at.js';
	import MonthRow from './MonthRow.svelte';
	import './month.css';

	interface Week {
		days: Day[];
		blank: [before: number, after: number];
	}

	const LINES = 3;
	const MIN_MONTH_WIDTH = 400;
	/** A narrower month has no room for a time beside a title. */
	const TIMED_WIDTH = 700;
	const { engine, props: given, size } = getCalendarContext();
	const { display, view } = engine;
	let scroller: HTMLElement;

	const months = $derived.by(() => {
		const all: { start: Day; names: Day[]; weeks: Week[] }[] = [];
		for (let start = view.period.start; start < view.period.end;) {
			const end = Math.min(monthOf(start, view.shape.system).end, view.period.end);
			const rows = weekRows({ start, end }, view.shape);
			const weeks = rows.map((row): Week => ({
				days: row.filter((day) => day >= start && day < end),
				blank: [row.filter((day) => day < start).length, row.filter((day) => day >= end).length]
			}));
			all.push({ start, names: rows[0], weeks: weeks.filter(({ days }) => days.length) });
			start = end;
		}
		return all;
	});
	const rows = $derived(months.flatMap(({ weeks }) => weeks.map(({ days }) => days)));
	const events = $derived(groupByRow(engine.visibleEvents, rows, display.zone));
	const width = $derived(size.width || 1000);
	const across = $derived(Math.min(Math.floor(width / MIN_MONTH_WIDTH) || 1, months.length, 4));
	const lane = $derived(Math.round((size.mobile ? 18 : 22) * size.textScale));

	const geometry: Geometry = {
		axis: 'days',
		slotAt: (point) => ({ day: dayAt(scroller, rows, point, display.dir) }),
		scrollArea() {
			const { top, bottom, left, right } = scroller.getBoundingClientRect();
			return { element: scroller, top, bottom, left, right };
		}
	};

	$effect(() => {
		void [view.visit, view.focus];
		const index = untrack(() => months.findLastIndex(({ start }) => start <= view.focus));
		const [first, month] = [scroller.children[0], scroller.children[index]] as HTMLElement[];
		scroller.scrollTop = month ? month.offsetTop - first.offsetTop : 0;
	});
</script>

<Surface {geometry}>
	<div
		class="dt-months"
		data-scroller
		tabindex="-1"
		style:grid-template-columns="repeat({across}, minmax(0, 1fr))"
		style:--_heading="{28 * size.textScale}px"
		style:--_lane="{lane}px"
		style:--_line="{lane - 2}px"
		style:--_gutter="{given.showWeekNumbers ? 30 : 0}px"
		bind:this={scroller}
	>
		{#each months as { start, names, weeks }, index (index)}
			<div class="dt-one-month" data-part="month">
				<div class="dt-month-name">
					{display.formats.day(start, view.current.range ? 'monthYear' : 'month')}
				</div>
				<div class="dt-weekdays" aria-hidden="true">
					{#each names as day, column (column)}
						<span class="dt-month-weekday">{display.formats.day(day, 'weekday')}</span>
					{/each}
				</div>
				{#each weeks as { days, blank }, week (week)}
					<MonthRow
						{days}
						{blank}
						events={events[rows.indexOf(days)]}
						lines={LINES}
						compact={width / across < TIMED_WIDTH}
					/>
				{/each}
			</div>
		{/each}
	</div>
</Surface>

<style>
	.dt-months {
		--_names: 24px;
		display: grid;
		grid-auto-rows: max-content;
		align-items: start;
		gap: 20px;
		padding: 12px;
	}
	.dt-one-month {
		isolation: isolate;
		break-inside: avoid;
	}
	.dt-month-name {
		padding: 2px 4px 6px;
		font-weight: 600;
	}
	.dt-one-month > .dt-weekdays {
		position: static;
	}
	.dt-one-month > :global(.dt-week.dt-week) {
		height: calc(var(--_heading) + var(--_lane) * 3 + 4px);
	}
</style>
