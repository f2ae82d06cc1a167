<!-- @component The time grid for any run of days. -->
<script lang="ts">
	import { isLong } from '../../core/span.js';
	import { Cursor } from '../../ui/grid/cursor.svelte.js';
	import { canPage } from '../../features/gestures/keyboard/key-step.js';
	import {
		fractionAcross,
		fractionDown,
		itemAt,
		slotArea,
		type Geometry,
		type Slot
	} from '../../ui/grid/slot.js';
	import { holdDown, listenToZoom } from '../../features/gestures/pointer/zoom.js';
	import { groupByDay, keepSameList } from '../../layout/by-day.js';
	import { emptyNightHours } from '../../layout/night-hours.js';
	import { elasticScale, evenScale } from '../../layout/time-scale.js';
	import { draftEvents } from '../../ui/events/draft.js';
	import Empty from '../../ui/grid/Empty.svelte';
	import { firstScroll, type Opening } from '../../ui/scroll/initial-scroll.svelte.js';
	import { observeSize } from '../../ui/scroll/observe-size.js';
	import OpeningMark from '../../ui/scroll/InitialScrollMark.svelte';
	import { watchPrinting } from '../../ui/scroll/printing.svelte.js';
	import { Sight } from '../../ui/scroll/virtualizer.svelte.js';
	import SlotCursor from '../../ui/grid/SlotCursor.svelte';
	import Surface from '../../ui/grid/Surface.svelte';
	import { getStage } from '../../ui/context/context.svelte.js';
	import AllDayStrip from './AllDayStrip.svelte';
	import DayColumn from './DayColumn.svelte';
	import DraftLayer from './DraftLayer.svelte';
	import { gutterWidth } from './gutter.js';
	import HourLines from './HourLines.svelte';
	import { openingOffset } from './initial-offset.js';
	import PlannerHeadings from './PlannerHeadings.svelte';
	import { ResourceGrid } from './resources/resource-grid.svelte.js';
	import ResourceColumns from './resources/ResourceColumns.svelte';
	import ResourceHeadings from './resources/ResourceHeadings.svelte';
	import ResourceScroll from './resources/ResourceScroll.svelte';
	import WeekStrip from './WeekStrip.svelte';
	import ZoneNames from './ZoneNames.svelte';

	let { weekStrip = false }: { weekStrip?: boolean } = $props();

	/** What is left for the grid on an A4 or Letter sheet that lies on its side. */
	const PRINTED_LENGTH = 520;
	/** What is in sight at the default height, for the server. */
	const USUAL_ROOM = 480;
	/** More than a toolbar and a head usually take. */
	const USUAL_TOP = 170;
	const stage = getStage();
	const { engine } = stage;
	const { display, limits, view } = engine;
	let scroller: HTMLElement;
	let head: HTMLElement;
	let grid: HTMLElement;
	let week = $state.raw<ReturnType<typeof WeekStrip>>();
	let height = $state(Infinity);

	const { days } = $derived(view);
	const gutter = $derived(gutterWidth(display.formats, !!stage.secondZone));
	/** The day for which the second axis holds, as two zones may change their clocks on different days. */
	const axisDay = $derived(
		days.includes(display.today) ? display.today : (days[days.length >> 1] ?? view.focus)
	);
	const long = $derived(engine.visibleEvents.filter(isLong));
	const timed = $derived(
		groupByDay(
			engine.visibleEvents.filter((event) => !isLong(event)),
			days,
			display.zone
		)
	);
	const drafts = $derived(draftEvents(stage));
	const printing = watchPrinting();
	const keep = keepSameList<number>();
	const squeezed = $derived(
		keep(printing() || stage.props.elastic ? emptyNightHours(timed, display.zone) : [])
	);
	const scale = $derived.by(() => {
		const { from, to } = limits;
		if (!squeezed.length && !printing()) return evenScale(from, to, stage.hourHeight);
		const fitting = printing()
			? PRINTED_LENGTH / (elasticScale(from, to, 60, squeezed).length / 60)
			: Infinity;
		return elasticScale(from, to, Math.min(stage.hourHeight, fitting), squeezed);
	});
	// In steps, so that resizing the window seldom rewrites the boxes' text.
	const width = $derived(Math.round(((stage.width || 1000) - gutter) / days.length / 10) * 10);
	// The guess comes before the first drawing, and the measure seldom has to correct it.
	const room = $derived(Math.min(stage.firstHeight - USUAL_TOP, height - stage.headHeight));
	const reach = $derived(Math.ceil((scale.length - room) / 50) * 50);

	const geometry: Geometry = {
		axis: 'down',
		hasStrip: true,
		hasResources: true,
		slotAt(point, like) {
			// On a day of a phone's week, an event keeps its times and its resource.
			const day = like ? undefined : week?.aimAt(point);
			if (day !== undefined)
				return { day, resourceId: engine.resources.idOf(engine.drag.draft?.event ?? {}) };
			const across = fractionAcross(grid, point, display.dir);
			const column = split?.slotAt(across) ?? { day: itemAt(days, across) };
			const inStrip = like ? like.allDay : point.y < head.getBoundingClientRect().bottom - 1;
			return inStrip
				? { ...column, allDay: true }
				: { ...column, minute: scale.minuteAt(fractionDown(grid, point) * scale.length) };
		},
		scrollArea: () => slotArea(scroller, head, gutter, display.dir)
	};
	const cursor = new Cursor(stage, geometry);
	const resourceGrid = new ResourceGrid(stage, new Sight(stage, cursor, printing));
	const split = $derived(engine.resources.list.length ? resourceGrid : undefined);

	function placeSlot(slot: Slot): string | undefined {
		if (split) return split.placeSlot(slot);
		return `inset-inline-start:${(days.indexOf(slot.day) / days.length) * 100}%;width:${100 / days.length}%`;
	}

	function placeCursor(slot: Slot): string | undefined {
		const { minute } = slot;
		const across = placeSlot(slot);
		if (minute === undefined || !across) return;
		const top = scale.offsetOf(minute);
		return `top:${top}px;height:${scale.offsetOf(minute + limits.snap) - top}px;${across}`;
	}

	function scrollTo(opening: Opening): void {
		scroller.scrollTop = openingOffset(opening, scale, scroller.clientHeight - head.offsetHeight);
	}
</script>

<Surface {geometry} {cursor}>
	<div
		class={['dt-planner', split && 'dt-wide']}
		data-scroller
		tabindex="-1"
		style:--_gutter="{gutter}px"
		style:--_width={split && `${gutter + split.length}px`}
		style:--_least={split?.fills ? '100%' : undefined}
		style:scroll-padding-top="{stage.headHeight}px"
		bind:this={scroller}
		{@attach firstScroll(stage, scrollTo)}
		{@attach (node) => observeSize(node, () => (height = node.clientHeight))}
	>
		<OpeningMark place={(opening) => `top:${openingOffset(opening, scale, USUAL_ROOM)}px`} />
		<div
			class="dt-planner-head"
			bind:this={head}
			{@attach (node) => observeSize(node, () => (stage.headHeight = node.offsetHeight))}
		>
			{#if weekStrip && canPage(stage) && !stage.props.dayHeader}<WeekStrip
					bind:this={week}
				/>{:else}<PlannerHeadings {days} stacked={!split && width < 80} />{/if}
			{#if split}<ResourceHeadings grid={split} at={cursor.slot} />{/if}
			{#if stage.secondZone}<ZoneNames
					zones={[stage.secondZone, display.zone]}
					at={display.zone.instantAt(axisDay, 720)}
				/>{/if}
			<AllDayStrip
				{days}
				events={long}
				{placeSlot}
				grid={split}
				height={scale.length > height && !printing() ? height : Infinity}
			/>
		</div>
		<div
			class="dt-planner-body"
			style:--_length="{scale.length}px"
			style:--_printed-head={printing() ? `${stage.headHeight}px` : undefined}
			{@attach (body) =>
				listenToZoom(body, stage, {
					size: () => stage.hourHeight,
					around: (point, change) => holdDown(body, scroller, point, change)
				})}
		>
			{#if split}<ResourceScroll grid={split} {gutter}>
					<HourLines {scale} day={axisDay} />
				</ResourceScroll>{/if}
			<div class="dt-columns" data-slots={split ? undefined : ''} bind:this={grid}>
				{#if split}<ResourceColumns grid={split} {timed} {scale} />{:else}
					<!-- By position, so that paging keeps the elements. -->
					{#each days as day, index (index)}
						<DayColumn {day} events={timed.get(day) ?? []} {scale} {width} {reach} />
					{/each}
					{#if drafts.length}<DraftLayer {days} events={drafts} {scale} {width} />{/if}{/if}
				<SlotCursor place={placeCursor} />
			</div>
			<HourLines {scale} day={split ? undefined : axisDay} />
		</div>
	</div>
	{#if stage.isEmpty && engine.drag.mode === 'none'}<Empty floating />{/if}
</Surface>

<style>
	.dt-planner-head {
		position: sticky;
		z-index: 4;
		top: 0;
		border-bottom: 1px solid var(--_border-day);
		background: var(--_solid);
	}
	/* The head is always in sight, so the focus in it must not scroll the hours back. */
	.dt-planner:has(> .dt-planner-head:focus-within) {
		scroll-padding-top: 0 !important;
	}
	.dt-planner-body {
		position: relative;
		height: var(--_length);
		padding-inline-start: var(--_gutter);
		box-shadow: 0 1px var(--_border);
	}
	.dt-columns {
		position: relative;
		display: grid;
		flex: 1;
		grid-auto-columns: minmax(0, 1fr);
		grid-auto-flow: column;
		height: 100%;
	}

	@media print {
		.dt-planner-head {
			position: static;
		}
		/* 100vh is the sheet's height here; the rest is for the toolbar and the strip. */
		.dt-planner-body {
			height: min(var(--_length) * 1.5, 100vh - var(--_printed-head, 160px) - 70px);
		}
	}
</style>
