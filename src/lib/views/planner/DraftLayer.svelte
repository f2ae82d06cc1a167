<!-- @component The draft of a drag, in a layer of its own so that nothing else is laid out again. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { isLong } from '../../core/span.js';
	import { groupByDay } from '../../layout/by-day.js';
	import { layoutDay } from '../../layout/day-boxes.js';
	import type { TimeScale } from '../../layout/time-scale.js';
	import EventList from '../../ui/events/EventList.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { boxBlock } from './box-block.js';

	interface Props {
		days: Day[];
		events: TimelineEvent[];
		scale: TimeScale;
		width: number;
	}

	let { days, events, scale, width }: Props = $props();

	const context = getCalendarContext();
	const { display, limits } = context.engine;
	const boxes = $derived.by(() => {
		const timed = events.filter((event) => !isLong(event));
		return [...groupByDay(timed, days, display.zone, 0, limits.dayStart)].flatMap(
			([day, own], index) =>
				layoutDay(own, day, display.zone, scale).boxes.map((box) => ({
					...box,
					left: (index + box.left) / days.length,
					width: box.width / days.length
				}))
		);
	});
</script>

<div class="dt-drafts">
	<EventList
		blocks={boxes.map((box) =>
			boxBlock(
				box,
				scale.length,
				Math.max(width, 190) * days.length,
				display,
				context.size.textScale
			)
		)}
		draft
	/>
</div>

<style>
	.dt-drafts {
		position: absolute;
		z-index: 3;
		inset: 0;
		contain: size layout style;
		pointer-events: none;
	}
</style>
