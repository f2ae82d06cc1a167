<!-- @component The months of a year. A click or Enter opens a day. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { Day, DayRange } from '../../core/day.js';
	import { monthOf } from '../../core/months.js';
	import type { Geometry } from '../../ui/grid/slot.js';
	import { groupByDay } from '../../layout/by-day.js';
	import { shadeByLoad } from '../../layout/load-shades.js';
	import { openDay } from '../../ui/context/actions.js';
	import Empty from '../../ui/grid/Empty.svelte';
	import { observeSize } from '../../ui/scroll/observe-size.js';
	import { onVisit } from '../../ui/scroll/on-visit.svelte.js';
	import Surface from '../../ui/grid/Surface.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import YearMonth from './YearMonth.svelte';

	/** Column counts that divide twelve, each with its minimum width. */
	const COLUMNS = [
		[6, 1150],
		[4, 820],
		[3, 600],
		[2, 320],
		[1, 0]
	];
	const context = getCalendarContext();
	const { engine, props: given, size } = context;
	const { display, view } = engine;
	let scroller: HTMLElement;
	let height = $state(0);

	const { start, end } = $derived(view.period);
	// A view's own range may be any run of days, such as a school year.
	const months = $derived.by(() => {
		const list: DayRange[] = [];
		for (let day = start; day < end; day = list.at(-1)!.end)
			list.push({ start: day, end: Math.min(monthOf(day, view.shape.system).end, end) });
		return list;
	});
	const byDay = $derived(groupByDay(engine.visibleEvents, view.days, display.zone));
	const shade = $derived(shadeByLoad([...byDay.values()].map(({ length }) => length)));
	const countOn = (day: Day): number => byDay.get(day)?.length ?? 0;
	const columns = $derived.by(() => {
		const width = size.width || 1000;
		// Two rows of six suit only a box that is far wider than high.
		return COLUMNS.find(
			([count, minWidth]) => width >= minWidth && (count < 6 || height * 2 < width)
		)![0];
	});

	const geometry: Geometry = {
		axis: 'days',
		activate: ({ day }) => openDay(day, context),
		describe: ({ day }) =>
			countOn(day) ? display.labels.nEvents(countOn(day)) : display.labels.noEvents,
		// Measuring every cell is affordable, as nothing is dragged here and this runs once a click.
		slotAt({ x, y }) {
			const distances = [...scroller.querySelectorAll('[data-date]')].map((cell) => {
				const { left, right, top, bottom } = cell.getBoundingClientRect();
				return Math.max(left - x, x - right, top - y, y - bottom);
			});
			return { day: view.days[distances.indexOf(Math.min(...distances))] };
		}
	};

	// If the year does not fit, as on a phone, it first scrolls to the current month.
	function measure(node: HTMLElement): () => void {
		let opened = false;
		return observeSize(node, () => {
			height = node.clientHeight;
			if (opened || !node.clientHeight) return;
			opened = true;
			untrack(() => showMonthOf(view.focus, node));
		});
	}

	function showMonthOf(day: Day, node: HTMLElement = scroller): void {
		const month = node.children[months.findIndex(({ end }) => day < end)] as HTMLElement;
		if (!month) return;
		const top = month.offsetTop - node.scrollTop;
		if (top < 0 || top + month.offsetHeight > node.clientHeight)
			node.scrollTop = month.offsetTop - 12;
	}

	onVisit(context, showMonthOf);
</script>

<Surface {geometry}>
	<div
		class="dt-year"
		data-scroller
		tabindex="-1"
		style:--_columns={columns}
		bind:this={scroller}
		{@attach measure}
	>
		{#each months as month, index (index)}
			<YearMonth {month} shadeOf={(day) => shade(countOn(day))} />
		{/each}
	</div>
	{#if engine.isEmpty && given.empty}<Empty floating />{/if}
</Surface>

<style>
	.dt-year {
		position: relative;
		display: grid;
		grid: auto-flow 1fr / repeat(var(--_columns), minmax(0, 1fr));
		gap: 10px clamp(16px, 2.5%, 36px);
		padding: 12px clamp(6px, 2%, 28px);
	}
	/* Keeps the visible months in place when the number of columns changes. */
	.dt-year.dt-year[data-scroller] {
		overflow-anchor: auto;
	}
</style>
