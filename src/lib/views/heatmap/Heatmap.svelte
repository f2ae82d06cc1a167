<!-- @component A grid of days and hours, shaded by busy time. Days are rows, or columns on a phone. -->
<script lang="ts">
	import { on } from 'svelte/events';
	import type { Day } from '../../core/day.js';
	import {
		fractionAcross,
		fractionDown,
		itemAtFraction,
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
	const { engine, size } = context;
	const { display, limits, view } = engine;
	let grid = $state() as HTMLElement;
	let scroller: HTMLElement;

	const { days } = $derived(view);
	const vertical = $derived(size.mobile);
	const marks = $derived(hourMarks({ from: limits.from - (limits.from % 60), to: limits.to }));
	const byDay = $derived(groupByDay(engine.gridEvents, days, display.zone, 0, limits.dayStart));
	const hours = $derived.by(() => {
		// Visible hours that run past midnight go on with those of the next date.
		const datesOf = (day: Day): Day[] => (limits.dayStart ? [day, day + 1] : [day]);
		const byDate = groupByDay(engine.gridEvents, [...new Set(days.flatMap(datesOf))], display.zone);
		const hoursOf = (day: Day): BusyHour<TimelineEvent>[] =>
			datesOf(day).flatMap((date) => busyHours(byDate.get(date) ?? [], date, display.zone));
		return new Map(days.map((day) => [day, hoursOf(day)]));
	});
	/** The index of the cell whose events are shown. */
	let index = $state(-1);
	// A click sets this, and paging resets it.
	let open = $derived.by((): true | undefined => void days);
	const shown = $derived({
		day: days[Math.floor(index / marks.length)],
		minute: marks[index % marks.length]
	});

	function cellOf({ day, minute = 0 }: Slot): number {
		return days.indexOf(day) * marks.length + Math.floor((minute - marks[0]) / 60);
	}

	function hourAt({ day, minute = 0 }: Slot): BusyHour<TimelineEvent> | undefined {
		return hours.get(day)?.[Math.floor(minute / 60)];
	}

	const geometry: Geometry = {
		get axis() {
			return vertical ? 'down' : 'sideways';
		},
		step: 60,
		slotAt(point) {
			const [across, down] = [fractionAcross(grid, point, display.dir), fractionDown(grid, point)];
			return {
				day: itemAtFraction(days, vertical ? across : down),
				minute: itemAtFraction(marks, vertical ? down : across)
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

	/** The slot at which the cursor was last drawn. */
	let cursor: Slot;

	function placeCursor(slot: Slot): string {
		cursor = slot;
		const part = (at: number, count: number): string =>
			`${(at / count) * 100}% ${100 - ((at + 1) / count) * 100}%`;
		const day = part(days.indexOf(slot.day), days.length);
		const hour = part(cellOf(slot) % marks.length, marks.length);
		return `inset-block:${vertical ? hour : day};inset-inline:${vertical ? day : hour};margin:-1px`;
	}

	function scrollTo({ minute }: ScrollTarget): void {
		if (!vertical) return;
		// The two hours before the target stay visible.
		const hoursAbove = Math.floor((minute - marks[0]) / 60) - 2;
		scroller.scrollTop = (hoursAbove / marks.length) * grid.offsetHeight;
	}

	function listen(root: HTMLElement): () => void {
		const show = (cell: number): void => void (open || (index = cell));
		// Focus events fire while the cursor is redrawn, when state must not change.
		const followFocus = (): void =>
			queueMicrotask(() => {
				if (root.isConnected)
					show(root.querySelector('[data-cursor]:focus-visible') ? cellOf(cursor) : -1);
			});
		const stops = [
			on(root, 'pointerover', (over) => {
				if (over.pointerType !== 'touch' && !(over.target as Element).closest('[role=tooltip]'))
					show(isOnSlots(over) ? cellOf(geometry.slotAt(pointOf(over))) : -1);
			}),
			on(root, 'pointerleave', () => show(-1)),
			on(root, 'focusin', followFocus),
			on(root, 'focusout', followFocus)
		];
		return () => stops.forEach((stop) => stop());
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
		{@attach initialScroll(context, scrollTo, () => false)}
	>
		<HeatGrid {marks} {hours} {byDay} {vertical} bind:grid>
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
	{#if engine.isEmpty}<Empty floating />{/if}
</Surface>

<style>
	.dt-heatmap {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		scroll-padding-top: 80px;
	}
</style>
