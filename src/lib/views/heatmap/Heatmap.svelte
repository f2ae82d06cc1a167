<!-- @component Days and their hours as cells; the days are rows, and on phones columns. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import {
		fractionAcross,
		fractionDown,
		itemAt,
		pointOf,
		type Geometry,
		type Slot
	} from '../../ui/grid/slot.js';
	import { isOnSlots } from '../../features/gestures/targets.js';
	import { busyHours, type BusyHour } from '../../layout/busy-hours.js';
	import { groupByDay } from '../../layout/by-day.js';
	import { hourMarks } from '../../layout/time-scale.js';
	import type { TimelineEvent } from '../../core/event.js';
	import Empty from '../../ui/grid/Empty.svelte';
	import { initialScroll, type ScrollTarget } from '../../ui/scroll/initial-scroll.svelte.js';
	import SlotCursor from '../../ui/grid/SlotCursor.svelte';
	import Surface from '../../ui/grid/Surface.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { titleOf } from '../../ui/events/event-text.js';
	import HeatGrid from './HeatGrid.svelte';
	import HeatLegend from './HeatLegend.svelte';
	import HourEvents, { LISTED } from './HourEvents.svelte';

	const context = getCalendarContext();
	const { engine } = context;
	const { display, limits, view } = engine;
	let grid = $state() as HTMLElement;
	let scroller: HTMLElement;

	const { days } = $derived(view);
	const upright = $derived(context.size.mobile);
	const marks = $derived(hourMarks({ from: limits.from - (limits.from % 60), to: limits.to }));
	const byDay = $derived(groupByDay(engine.visibleEvents, days, display.zone));
	const hours = $derived(
		new Map(days.map((day) => [day, busyHours(byDay.get(day) ?? [], day, display.zone)]))
	);
	/** The cell whose events show, as its place in the grid; `open` once it is clicked. */
	let index = $state(-1);
	// Paging closes the list.
	let open = $derived.by((): true | undefined => void days);
	const shown = $derived(slotOf(index));

	function slotOf(cell: number): { day: Day; minute: number } {
		return { day: days[Math.floor(cell / marks.length)], minute: marks[cell % marks.length] };
	}

	function cellOf({ day, minute = 0 }: Slot): number {
		return days.indexOf(day) * marks.length + Math.floor((minute - marks[0]) / 60);
	}

	function hourAt({ day, minute = 0 }: Slot): BusyHour<TimelineEvent> | undefined {
		return hours.get(day)?.[Math.floor(minute / 60)];
	}

	const geometry: Geometry = {
		get axis() {
			return upright ? 'down' : 'sideways';
		},
		step: 60,
		slotAt(point) {
			const [across, down] = [fractionAcross(grid, point, display.dir), fractionDown(grid, point)];
			return {
				day: itemAt(days, upright ? across : down),
				minute: itemAt(marks, upright ? down : across)
			};
		},
		activate(slot) {
			index = cellOf(slot);
			open = !!hourAt(slot)?.events.length || undefined;
		},
		describe(slot) {
			const { labels, formats } = display;
			const { busy = 0, events = [] } = hourAt(slot) ?? {};
			if (!events.length) return labels.free;
			const titles = events.slice(0, LISTED).map((event) => titleOf(event, display));
			if (events.length > LISTED) titles.push(labels.nMore(events.length - LISTED));
			return [`${labels.busy} ${formats.duration(busy, 'long')}`, ...titles].join(', ');
		}
	};

	/** The slot that the cursor was last drawn at. */
	let cursor: Slot;

	function placeCursor(slot: Slot): string {
		cursor = slot;
		const part = (at: number, count: number): string =>
			`${(at / count) * 100}% ${100 - ((at + 1) / count) * 100}%`;
		const day = part(days.indexOf(slot.day), days.length);
		const hour = part(cellOf(slot) % marks.length, marks.length);
		return `inset-block:${upright ? hour : day};inset-inline:${upright ? day : hour};margin:-1px`;
	}

	function scrollTo({ minute }: ScrollTarget): void {
		if (!upright) return;
		// Two hours before it stay in sight.
		const hoursAbove = Math.floor((minute - marks[0]) / 60) - 2;
		scroller.scrollTop = (hoursAbove / marks.length) * grid.offsetHeight;
	}

	function listen(root: HTMLElement): () => void {
		const listeners = new AbortController();
		const { signal } = listeners;
		const show = (cell: number): void => void (open || (index = cell));
		root.addEventListener(
			'pointerover',
			(over) => {
				if (over.pointerType === 'touch' || (over.target as Element).closest('[role=tooltip]'))
					return;
				show(isOnSlots(over) ? cellOf(geometry.slotAt(pointOf(over))) : -1);
			},
			{ signal }
		);
		root.addEventListener('pointerleave', () => show(-1), { signal });
		// The cursor's element comes and goes during a redraw, in which no state may be set.
		const follow = (): void =>
			queueMicrotask(() => {
				if (root.isConnected)
					show(root.querySelector('[data-cursor]:focus-visible') ? cellOf(cursor) : -1);
			});
		root.addEventListener('focusin', follow, { signal });
		root.addEventListener('focusout', follow, { signal });
		return () => listeners.abort();
	}
</script>

<Surface {geometry}>
	{@const hour = hourAt(shown)}
	<div
		class="dt-heatmap"
		data-scroller
		tabindex="-1"
		bind:this={scroller}
		{@attach listen}
		{@attach initialScroll(context, scrollTo)}
	>
		<HeatGrid {marks} {hours} {byDay} {upright} bind:grid>
			<SlotCursor place={placeCursor} />
		</HeatGrid>
		{#if hour?.events.length}
			{#key index}
				<HourEvents
					{...shown}
					{hour}
					{open}
					anchor={grid.querySelectorAll<HTMLElement>('[data-level]')[index]}
					onclose={() => ([index, open] = [-1, undefined])}
				/>
			{/key}
		{/if}
	</div>
	<HeatLegend />
	{#if context.engine.isEmpty}<Empty floating />{/if}
</Surface>

<style>
	.dt-heatmap {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		scroll-padding-top: 80px;
	}
</style>
