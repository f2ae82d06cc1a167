<!-- @component A vertical time grid for any number of days. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { isLong } from '../../core/span.js';
	import { Cursor } from '../../ui/grid/cursor.svelte.js';
	import {
		fractionAcross,
		fractionDown,
		itemAtFraction,
		slotArea,
		type Geometry,
		type Slot
	} from '../../ui/grid/slot.js';
	import { groupByDay, memoizeList } from '../../layout/by-day.js';
	import { elasticScale, emptyNightHours, evenScale } from '../../layout/time-scale.js';
	import { draftEvents } from '../../ui/events/draft.js';
	import Empty from '../../ui/grid/Empty.svelte';
	import { initialScroll, type ScrollTarget } from '../../ui/scroll/initial-scroll.svelte.js';
	import { observeSize } from '../../ui/scroll/observe-size.js';
	import InitialScrollMark from '../../ui/scroll/InitialScrollMark.svelte';
	import SlotCursor from '../../ui/grid/SlotCursor.svelte';
	import Surface from '../../ui/grid/Surface.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { windowOf } from '../../ui/frame/window-of.js';
	import AllDayStrip from './AllDayStrip.svelte';
	import DayColumn from './DayColumn.svelte';
	import DraftLayer from './DraftLayer.svelte';
	import { gutterWidth } from './gutter.js';
	import HourLines from './HourLines.svelte';
	import { initialOffset } from './initial-offset.js';
	import PlannerHeadings from './PlannerHeadings.svelte';
	import WeekStrip from './WeekStrip.svelte';
	import ZoneNames from './ZoneNames.svelte';

	let { weekStrip = false }: { weekStrip?: boolean } = $props();

	/** The height available to the grid on a landscape A4 or Letter sheet. */
	const PRINTED_LENGTH = 450;
	/** The maximum height reserved for the toolbar and page heading on the grid's sheet. */
	const PRINTED_ABOVE = 210;
	/** The visible height of the grid at the default calendar height. Used on the server. */
	const DEFAULT_VISIBLE_HEIGHT = 480;
	/** A generous estimate of the height of the toolbar and header. */
	const ESTIMATED_HEADER_HEIGHT = 170;
	const context = getCalendarContext();
	const { engine } = context;
	const { display, limits, view } = engine;
	let scroller: HTMLElement;
	let head: HTMLElement;
	let grid: HTMLElement;
	let week = $state.raw<ReturnType<typeof WeekStrip>>();
	let height = $state(Infinity);

	const { days } = $derived(view);
	const gutter = $derived(
		gutterWidth(display.formats, !!context.appearance.secondZone) * context.size.textScale
	);
	/** The day for which the second axis is correct. Two zones may change their clocks on different days. */
	const axisDay = $derived(
		days.includes(display.today) ? display.today : (days[days.length >> 1] ?? view.focus)
	);
	const long = $derived(engine.visibleEvents.filter(isLong));
	const timed = $derived(
		groupByDay(
			engine.gridEvents.filter((event) => !isLong(event)),
			days,
			display.zone,
			0,
			limits.dayStart
		)
	);
	const drafts = $derived(draftEvents(context));
	const printing = (): boolean => context.size.printing;
	const memoize = memoizeList<number>();
	const squeezed = $derived(
		memoize(
			(printing() || context.props.elastic) && !limits.dayStart
				? emptyNightHours(timed, display.zone)
				: []
		)
	);
	const scale = $derived.by(() => {
		const { from, to } = limits;
		if (!squeezed.length && !printing()) return evenScale(from, to, context.size.hourHeight);
		const fitting = printing()
			? PRINTED_LENGTH / (elasticScale(from, to, 60, squeezed).length / 60)
			: Infinity;
		return elasticScale(from, to, Math.min(context.size.hourHeight, fitting), squeezed);
	});
	// Rounded to 10 pixels, so that resizing the window rarely updates the boxes' text.
	const width = $derived(
		Math.round(((context.size.width || 1000) - gutter) / days.length / 10) * 10
	);
	// The visible height. It is estimated before the first render, and measuring rarely changes it.
	const room = $derived(
		Math.min(context.size.firstHeight - ESTIMATED_HEADER_HEIGHT, height - context.size.headHeight)
	);
	const maxScroll = $derived(Math.ceil((scale.length - room) / 50) * 50);

	const geometry: Geometry = {
		axis: 'down',
		get hasStrip() {
			return !context.props.readOnly || long.length > 0;
		},
		hasResources: true,
		slotAt(point, like) {
			// An event that is dropped on the phone's week strip keeps its times and its resource.
			const day = like ? undefined : week?.highlightDayAt(point);
			if (day !== undefined)
				return { day, resourceId: cursor.resourceOf(engine.drag.draft?.event ?? {}) };
			const across = fractionAcross(grid, point, display.dir);
			const column = split?.slotAt(across) ?? { day: itemAtFraction(days, across) };
			const inStrip = like ? like.allDay : point.y < head.getBoundingClientRect().bottom - 1;
			return inStrip
				? { ...column, allDay: true }
				: { ...column, minute: scale.minuteAt(fractionDown(grid, point) * scale.length) };
		},
		scrollArea: () => slotArea(scroller, head, gutter, display.dir),
		zoom: { element: () => grid.parentElement!, size: () => context.size.hourHeight }
	};
	const cursor: Cursor = new Cursor(engine, geometry);
	const resourceParts = $derived(engine.features.get('resources'));
	const resourceGrid = $derived(resourceParts && untrack(() => resourceParts.createGrid(cursor)));
	const split = $derived(engine.resources.list.length ? resourceGrid : undefined);
	const { Columns, Headings, Scroll } = $derived(
		resourceParts ?? ({} as NonNullable<typeof resourceParts>)
	);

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

	function spaceAbove(): number {
		const top = scroller ? scroller.getBoundingClientRect().top + windowOf(scroller).scrollY : 0;
		return Math.min(Math.max(top, 60), PRINTED_ABOVE);
	}

	function scrollTo(target: ScrollTarget): void {
		scroller.scrollTop = initialOffset(target, scale, scroller.clientHeight - head.offsetHeight);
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
		style:scroll-padding-top="{context.size.headHeight}px"
		bind:this={scroller}
		{@attach initialScroll(context, scrollTo)}
		{@attach (node) => observeSize(node, () => (height = node.clientHeight))}
	>
		<InitialScrollMark
			place={(target) => `top:${initialOffset(target, scale, DEFAULT_VISIBLE_HEIGHT)}px`}
		/>
		<div
			class="dt-planner-head"
			bind:this={head}
			{@attach (node) => observeSize(node, () => (context.size.headHeight = node.offsetHeight))}
		>
			{#if weekStrip && context.appearance.canPage && !context.props.dayHeader}<WeekStrip
					bind:this={week}
				/>{:else}<PlannerHeadings {days} stacked={!split && width < 80} />{/if}
			{#if split}<Headings grid={split} at={cursor.slot} />{/if}
			{#if context.appearance.secondZone}<ZoneNames
					zones={[context.appearance.secondZone, display.zone]}
					{days}
					{axisDay}
				/>{/if}
			{#if geometry.hasStrip}<AllDayStrip
					{days}
					events={long}
					{placeSlot}
					grid={split}
					height={scale.length > height && !printing() ? height : Infinity}
				/>{/if}
		</div>
		<div
			class="dt-planner-body"
			style:--_length="{scale.length}px"
			style:--_printed-head={printing() ? `${context.size.headHeight + spaceAbove()}px` : undefined}
		>
			{#if split}<Scroll grid={split} {gutter}>
					<HourLines {scale} day={axisDay} />
				</Scroll>{/if}
			<div class="dt-columns" data-slots={split ? undefined : ''} bind:this={grid}>
				{#if split}<Columns grid={split} {timed} {scale} />{:else}
					<!-- Keyed by index, so that paging reuses the elements. -->
					{#each days as day, index (index)}
						<DayColumn {day} events={timed.get(day) ?? []} {scale} {width} {maxScroll} />
					{/each}
					{#if drafts.length}<DraftLayer {days} events={drafts} {scale} {width} />{/if}{/if}
				<SlotCursor place={placeCursor} />
			</div>
			<HourLines {scale} day={split ? undefined : axisDay} />
		</div>
	</div>
	{#if engine.isEmpty && !engine.gridEvents.length && engine.drag.mode === 'none'}<Empty
			floating
		/>{/if}
</Surface>

<style>
	.dt-planner-head {
		position: sticky;
		z-index: 4;
		top: 0;
		border-bottom: 1px solid var(--_border-day);
		background: var(--_solid);
	}
	/* The header is sticky, so focusing it must not scroll the grid. */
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
		.dt-planner {
			break-inside: avoid;
		}
		.dt-planner-head {
			position: static;
		}
		/* In print, 100vh is the sheet's height. The content above the grid is subtracted from it. */
		.dt-planner-body {
			height: min(var(--_length) * 1.6, 100vh - var(--_printed-head, 220px) - 16px);
		}
	}
</style>
