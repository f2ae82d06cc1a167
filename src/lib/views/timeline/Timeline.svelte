<!-- @component Rows of events along one sideways axis, for any run of days. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { on } from 'svelte/events';
	import type { TimelineEvent } from '../../core/event.js';
	import {
		fractionAcross,
		fractionDown,
		itemAt,
		slotArea,
		type Geometry,
		type ZoomAxis
	} from '../../ui/grid/slot.js';
	import { eventAt } from '../../features/gestures/targets.js';
	import { evenScale } from '../../layout/time-scale.js';
	import { trackLength, trackOffset, type Track } from '../../layout/track.js';
	import { draftEvents } from '../../ui/events/draft.js';
	import Empty from '../../ui/grid/Empty.svelte';
	import { initialScroll, type ScrollTarget } from '../../ui/scroll/initial-scroll.svelte.js';
	import { observeSize } from '../../ui/scroll/observe-size.js';
	import InitialScrollMark from '../../ui/scroll/InitialScrollMark.svelte';
	import { HorizontalScroll } from '../../ui/scroll/horizontal-scroll.svelte.js';
	import Surface from '../../ui/grid/Surface.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { ResourceRows } from './resource-rows.svelte.js';
	import TimelineDays from './TimelineDays.svelte';
	import TimelineHead from './TimelineHead.svelte';
	import TimelineRow from './TimelineRow.svelte';
	import TimelineRows from './TimelineRows.svelte';

	/** The width of an upright A4 or Letter sheet within its margins. */
	const PRINTED_WIDTH = 660;
	const context = getCalendarContext();
	const { engine } = context;
	const { display, limits, view } = engine;
	let scroller: HTMLElement;
	let head: HTMLElement;
	let body: HTMLElement;
	/** The event under the last press. */
	let held: TimelineEvent | undefined;
	let opened: ScrollTarget | undefined;

	const { days, focus } = $derived(view);
	/** The width of the resources' headings, which leave most of a phone to the events. */
	const side = $derived(
		engine.resources.list.length &&
			Math.min(
				context.appearance.resourceWidth || 160,
				Math.round((context.size.width || 1000) * 0.3)
			)
	);
	const stretch = $derived(days.length > 1 ? 1 : 2);
	const printing = (): boolean => context.size.printing;
	const hourWidth = $derived.by(() => {
		const hours = (days.length * (limits.to - limits.from)) / 60 || 1;
		if (printing()) return Math.max(PRINTED_WIDTH - side, PRINTED_WIDTH / 3) / hours;
		// In steps, and clear of a scrollbar; the track's least width fills the rest.
		const filling = Math.floor((context.size.width - side - 20) / hours / 4) * 4;
		return Math.max(context.size.hourHeight * stretch, filling);
	});
	const scale = $derived(evenScale(limits.from, limits.to, hourWidth));
	const track: Track = $derived({ days, scale, zone: display.zone });
	const length = $derived(trackLength(track));
	// In steps, so that resizing the window seldom rewrites the bars.
	const reach = $derived(Math.ceil((length + side + 20 - context.size.width) / 50) * 50);
	const rows = new ResourceRows(context, () => track);
	const place = new HorizontalScroll(display);
	const now = $derived(display.zone.minuteOf(display.now));

	const zoom: ZoomAxis = {
		element: () => body,
		size: () => hourWidth / stretch,
		around(point, change) {
			const before = fractionAcross(body, point, display.dir);
			change();
			const drift = before - fractionAcross(body, point, display.dir);
			place.goTo(Math.max(Math.abs(scroller.scrollLeft) / body.offsetWidth + drift, 0));
		}
	};

	const geometry: Geometry = {
		zoom,
		axis: 'sideways',
		hasResources: true,
		slotAt(point) {
			const fraction = fractionAcross(body, point, display.dir);
			const day = itemAt(days, fraction);
			const resourceId = side
				? rows.idAt(fractionDown(body, point) * body.offsetHeight)
				: undefined;
			// An all-day event goes by whole days.
			if (held?.allDay) return { day, resourceId };
			return {
				day,
				resourceId,
				minute: scale.minuteAt(fraction * length - days.indexOf(day) * scale.length)
			};
		},
		scrollArea: () => slotArea(scroller, head, side, display.dir)
	};

	function scrollTo(opening: ScrollTarget): void {
		opened = opening;
		const day = days.find((one) => one >= focus) ?? days[0];
		const lead = opening.isNow ? (scroller.clientWidth - side) * 0.35 : hourWidth / 2;
		// From a whole hour on, so that no label is cut.
		const minute =
			Math.floor(scale.minuteAt(scale.offsetOf(opening.minute) - lead) / 60 + 0.4) * 60;
		place.goTo(trackOffset(track, day, minute) / length);
	}

	function placeInitialScroll({ minute }: ScrollTarget): string {
		const day = days.find((one) => one >= focus) ?? days[0];
		const offset = trackOffset(track, day, Math.max(Math.ceil(minute / 60 - 1) * 60, scale.from));
		// As wide as the scroller, the mark is in sight only when it is at the start.
		return `position:absolute;width:100%;inset-inline-start:clamp(0px,${length}px - 100%,${offset}px)`;
	}

	// A week is wider than the screen, so going to a day must also bring it into sight.
	$effect(() => {
		void [focus, view.visit];
		untrack(() => opened && days.length > 1 && scrollTo(opened));
	});
</script>

<Surface {geometry}>
	<div
		class="dt-timeline"
		data-scroller
		tabindex="-1"
		style:--_side="{side}px"
		style:scroll-padding-top="{context.size.headHeight}px"
		bind:this={scroller}
		{@attach initialScroll(context, scrollTo)}
		{@attach (node) =>
			on(node, 'pointerdown', (down) => (held = eventAt(down, context)?.event), { capture: true })}
	>
		<InitialScrollMark place={placeInitialScroll} />
		<div class="dt-track" style:--_length="{length}px">
			<div
				class="dt-track-head"
				bind:this={head}
				{@attach (node) => observeSize(node, () => (context.size.headHeight = node.offsetHeight))}
			>
				{#if side}<div class="dt-track-corner">{@render context.props.corner?.()}</div>{/if}
				<!-- By position, so that paging keeps the elements. -->
				{#each days as day, index (index)}<TimelineHead {day} {track} />{/each}
			</div>
			<div
				class="dt-track-body"
				data-slots={side ? undefined : ''}
				bind:this={body}
				{@attach (node) => place.hold(node)}
			>
				<TimelineDays {track} />
				{#if side}<TimelineRows {rows} {track} {reach} printing={printing()} />{:else}<TimelineRow
						{track}
						{reach}
						events={engine.visibleEvents}
						dragged={draftEvents(context)}
					/>{/if}
				{#if days.includes(display.today) && now >= scale.from && now <= scale.to}
					<div
						class="dt-track-now"
						data-part="now"
						style:inset-inline-start="{(trackOffset(track, display.today, now) / length) * 100}%"
					></div>
				{/if}
			</div>
		</div>
	</div>
	{#if context.engine.isEmpty && engine.drag.mode === 'none'}<Empty floating />{/if}
</Surface>

<style>
	/* The track's width must not widen a page whose layout goes by its content. */
	.dt-timeline {
		position: relative;
		display: grid;
		contain: inline-size;
		scroll-padding-inline-start: var(--_side);

		/* Firefox moves a grid's row whole to the next sheet; as a block, Chromium cuts the last rows. */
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
		flex: none;
		align-content: center;
		width: var(--_side);
		padding-inline: 8px;
		border-inline-end: 1px solid var(--_border-day);
		background: var(--_solid);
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
