<!-- @component The draft of a drag, in a layer of its own so that nothing else is laid out again. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import { daysOf, isLong } from '../../core/span.js';
	import { layoutDay } from '../../layout/day-boxes.js';
	import type { TimeScale } from '../../layout/time-scale.js';
	import { draftEvent } from '../../primitives/draft.js';
	import EventList from '../../primitives/EventList.svelte';
	import { getStage } from '../../stage/stage.svelte.js';
	import { boxBlock } from './box-block.js';

	let { days, scale, width }: { days: Day[]; scale: TimeScale; width: number } = $props();

	const stage = getStage();
	const { display } = stage.engine;
	const boxes = $derived.by(() => {
		const event = draftEvent(stage);
		if (!event || isLong(event)) return [];
		const { start, end } = daysOf(event, display.zone);
		return days.flatMap((day, index) =>
			(day >= start && day < end ? layoutDay([event], day, display.zone, scale).boxes : []).map(
				(box) => ({
					...box,
					left: index / days.length,
					width: 1 / days.length
				})
			)
		);
	});
</script>

<div class="dt-drafts">
	<EventList
		blocks={boxes.map((box) =>
			boxBlock(box, scale.length, Math.max(width, 190) * days.length, display)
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
