<!-- @component Rows of events along a horizontal time axis, for any number of days. -->
<script lang="ts">
	import { flushSync, untrack } from 'svelte';
	import { on } from 'svelte/events';
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { ownDays } from '../../engine/view/periods.js';
	import { eventAt } from '../../features/gestures/targets.js';
	import { layoutTrack, timeAt, trackLength, trackOffset } from '../../layout/track.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { draftEvents } from '../../ui/events/draft.js';
	import Empty from '../../ui/grid/Empty.svelte';
	import { nowOnAxis } from '../../ui/grid/now-on-axis.js';
	import {
		fractionAcross,
		fractionDown,
		slotArea,
		type Geometry,
		type Point
	} from '../../ui/grid/slot.js';
	import Surface from '../../ui/grid/Surface.svelte';
	import { HorizontalScroll } from '../../ui/scroll/horizontal-scroll.svelte.js';
	import {
		initialScroll,
		scrollTargetOf,
		type ScrollTarget
	} from '../../ui/scroll/initial-scroll.svelte.js';
	import InitialScrollMark from '../../ui/scroll/InitialScrollMark.svelte';
	import { observeSize } from '../../ui/scroll/observe-size.js';
	import { ResourceRows } from './resource-rows.svelte.js';
	import ResourceCells from './ResourceCells.svelte';
	import { TimelineScale } from './timeline-scale.svelte.js';
	import TimelineDays from './TimelineDays.svelte';
	import TimelineDates from './TimelineDates.svelte';
	import TimelineHead from './TimelineHead.svelte';
	import TimelineRow from './TimelineRow.svelte';
	import TimelineRows from './TimelineRows.svelte';
	import { trackOptions } from './track-block.js';

	const context = getCalendarContext();
	const { engine, size } = context;
	const { display, view } = engine;
	let scroller: HTMLElement;
	let head: HTMLElement;
	let body: HTMLElement;
	/** The event under the last press. */
	let pressed: TimelineEvent | undefined;
	let lastTarget: ScrollTarget | undefined;

	const { days, focus } = $derived(view);
	const rows: ResourceRows = new ResourceRows(context, () => track);
	const { side } = $derived(rows);
	const timelineScale = new TimelineScale(context, () => side);
	const { track } = $derived(timelineScale);
	const { scale, unit } = $derived(track);
	const length = $derived(trackLength(track));
	// The maximum scroll offset. It is rounded, so that resizing the window rarely updates the bars.
	const maxScroll = $derived(Math.ceil((length + side + 20 - size.width) / 50) * 50);
	const position = new HorizontalScroll(display);
	const now = $derived(nowOnAxis(engine));

	const geometry: Geometry = {
		axis: 'sideways',
		hasResources: true,
		get hasDaySlots() {
			return unit !== 'hour';
		},
		slotAt(point) {
			const { day, minute } = timeUnder(point);
			const resourceId = rows.idAt(fractionDown(body, point) * body.offsetHeight);
			// An all-day event moves by whole days on any scale.
			return unit !== 'hour' || pressed?.allDay ? { day, resourceId } : { day, minute, resourceId };
		},
		scrollArea: () => slotArea(scroller, head, side, display.dir),
		zoom: {
			element: () => body,
			size: () => scale.length,
			zoomTo: (width, point) => keepTimeAt(point, (day) => timelineScale.zoomTo(width, day))
		}
	};

	function timeUnder(point: Point): { day: Day; minute: number } {
		return timeAt(track, fractionAcross(body, point, display.dir) * length);
	}

	/** Changes the track, and scrolls so that the time at a point stays there. */
	function keepTimeAt(point: Point, change: (day: Day) => void): void {
		const { day, minute } = timeUnder(point);
		flushSync(() => change(day));
		// Zooming may have switched to another view and removed this component.
		if (!body?.isConnected) return;
		const drift =
			trackOffset(track, day, minute) / length - fractionAcross(body, point, display.dir);
		position.goTo(Math.max(Math.abs(scroller.scrollLeft) / body.offsetWidth + drift, 0));
	}

	/** In a continuous timeline, makes the period in the middle of the viewport the current one. */
	function followScroll(): void {
		if (!view.isContinuous || size.printing) return;
		const { left, right, top } = geometry.scrollArea!();
		const middle = { x: (left + right) / 2, y: top };
		const { day } = timeUnder(middle);
		if (day < view.period.start || day >= view.period.end)
			keepTimeAt(middle, () => view.pageTo(day));
	}

	/** Returns the scroll offset that shows a time on the focused day, in a viewport `room` pixels wide. */
	function offsetFor({ minute, isNow, isExact }: ScrollTarget, room: number): number {
		const own = ownDays(view);
		const day = own.find((one) => one >= focus) ?? own.at(-1) ?? focus;
		const lead = isNow ? room * 0.35 : scale.offsetOf(scale.from + 30);
		// It starts at a whole hour or day, so that no label is cut.
		const hour = Math.floor(scale.minuteAt(scale.offsetOf(minute) - lead) / 60 + 0.4) * 60;
		const offset =
			unit === 'hour'
				? trackOffset(track, day, isExact ? minute : hour)
				: trackOffset(track, day - Math.floor((room * 0.35) / scale.length), scale.from);
		const start = trackOffset(track, view.period.start, scale.from);
		const end = trackOffset(track, view.period.end, scale.from);
		return Math.max(view.isContinuous ? Math.min(offset, end - room) : offset, start);
	}

	function scrollTo(target: ScrollTarget): void {
		lastTarget = target;
		position.goTo(offsetFor(target, scroller.clientWidth - side) / length);
	}

	// The mark is as wide as the scroller, so scrolling it into view aligns it with the start.
	const placeMark = (target: ScrollTarget): string =>
		`position:absolute;width:100%;inset-inline-start:clamp(0px,${length}px - 100%,${offsetFor({ ...target, isNow: false }, 0)}px)`;

	// A period may be wider than the screen, so going to a day must also scroll to it.
	$effect(() => {
		void [focus, view.visit];
		untrack(() => lastTarget && days.length > 1 && scrollTo(lastTarget));
	});
	$effect(() => {
		void [view.view, view.isContinuous];
		untrack(() => lastTarget && scrollTo(scrollTargetOf(context, false)));
	});
</script>

<Surface {geometry}>
	<div
		class="dt-timeline"
		data-scroller
		tabindex="-1"
		style:--_side="{side}px"
		style:scroll-padding-top="{size.headHeight}px"
		bind:this={scroller}
		onscroll={followScroll}
		{@attach initialScroll(context, scrollTo)}
		{@attach (node) =>
			on(node, 'pointerdown', (down) => (pressed = eventAt(down, context)?.event), {
				capture: true
			})}
	>
		<InitialScrollMark place={placeMark} />
		<div class="dt-track" style:--_length="{length}px">
			<div
				class="dt-track-head"
				bind:this={head}
				{@attach (node) => observeSize(node, () => (size.headHeight = node.offsetHeight))}
			>
				{#if side}
					<div class="dt-track-corner">
						<div class="dt-corner-name">{@render context.props.corner?.()}</div>
						<ResourceCells columns={rows.columns} />
					</div>
				{/if}
				{#if unit === 'hour'}
					<!-- Keyed by index, so that paging reuses the elements. -->
					{#each days as day, index (index)}<TimelineHead {day} {track} />{/each}
				{:else}<TimelineDates {track} />{/if}
			</div>
			<div
				class="dt-track-body"
				data-slots={side ? undefined : ''}
				bind:this={body}
				{@attach (node) => position.hold(node)}
			>
				<TimelineDays {track} />
				{#if rows.tree}<TimelineRows
						{rows}
						tree={rows.tree}
						{track}
						{maxScroll}
					/>{:else}<TimelineRow
						{track}
						{maxScroll}
						layout={layoutTrack(engine.gridEvents, track, trackOptions(context, track))}
						dragged={draftEvents(context)}
					/>{/if}
				{#if days.includes(now.day) && (now.isInHours || unit !== 'hour')}
					<div
						class="dt-track-now"
						data-part="now"
						style:inset-inline-start="{(trackOffset(track, now.day, now.minute) / length) * 100}%"
					></div>
				{/if}
			</div>
		</div>
	</div>
	{#if engine.isEmpty && !engine.gridEvents.length && engine.drag.mode === 'none'}<Empty
			floating
		/>{/if}
</Surface>

<style>
	/* The track must not widen a page that is sized by its content. */
	.dt-timeline {
		position: relative;
		display: grid;
		contain: inline-size;
		scroll-padding-inline-start: var(--_side);

		/*
		 * Firefox does not split a grid row across sheets. Chromium needs the grid, as it cuts off a
		 * block's last rows.
		 */
		@media print {
			@supports (-moz-orient: inline) {
				display: block;
			}
		}
	}
	.dt-track {
		--_line: max(36px, 2.25rem);
		--_lane: calc(var(--_line) + 4px);
		display: flex;
		flex-direction: column;
		width: calc(var(--_length) + var(--_side));
		min-width: 100%;
		height: max-content;
		min-height: 100%;
		overflow: clip;

		@media print {
			width: 100%;
		}
	}
	:global([data-mobile]) .dt-track {
		--_line: max(44px, 2.75rem);
	}
	.dt-track-head {
		position: sticky;
		z-index: 4;
		top: 0;
		display: flex;
		border-bottom: 1px solid var(--_border-day);
		background: var(--_solid);
	}
	.dt-track-corner {
		position: sticky;
		z-index: 1;
		inset-inline-start: 0;
		display: flex;
		flex: none;
		width: var(--_side);
		border-inline-end: 1px solid var(--_border-day);
		background: var(--_solid);
	}
	.dt-corner-name {
		flex: 1;
		align-content: center;
		min-width: 0;
		padding-inline: 8px;
	}
	.dt-track-body {
		position: relative;
		isolation: isolate;
		margin-inline-start: var(--_side);
		display: flex;
		flex: 1 0 auto;
		flex-direction: column;
	}
	.dt-track-now {
		position: absolute;
		inset-block: 0;
		margin-inline-start: -1px;
		border-inline-start: 2px solid var(--_accent);
		pointer-events: none;
	}
	.dt-track-now::before {
		content: '';
		position: absolute;
		top: 0;
		inset-inline-start: -5px;
		border: 4px solid var(--_accent);
		border-radius: 50%;
		box-shadow: 0 0 0 3px var(--_glow);
	}
</style>
