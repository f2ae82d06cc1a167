<!-- @component Shades the buffer time before and after events. -->
<script lang="ts">
	import type { TimelineEvent } from '../../core/event.js';
	import { rangeOfEvent } from '../../core/span.js';
	import type { Box } from '../../layout/day-boxes.js';
	import { placeOnTrack, type Track, type TrackBar } from '../../layout/track.js';
	import { heldTime } from '../../rules/held-time.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { placeAlong } from './place.js';
	import './shading.css';

	interface Props {
		track: Track;
		/** The boxes of a planner's column, or the bars of a timeline's row. */
		items: readonly (Box<TimelineEvent> | TrackBar<TimelineEvent>)[];
	}

	let { track, items }: Props = $props();

	const { colors } = getCalendarContext();
	const styles = $derived(items.flatMap((item) => (item.event.buffer ? stylesOf(item) : [])));

	function stylesOf(item: Props['items'][number]): string[] {
		const { event } = item;
		if (event.status === 'cancelled') return [];
		const { start, end } = rangeOfEvent(event, track.zone);
		const { from, to } = heldTime(event, track.zone);
		const across =
			'lane' in item
				? `top:calc(var(--_lane) * ${item.lane} + 6px);height:var(--_line);`
				: `inset-inline:${item.left * 100}% calc(${(1 - item.left - item.width) * 100}% + 1px);`;
		return [
			{ start: new Date(from), end: start },
			{ start: end, end: new Date(to) }
		].flatMap((side) => {
			const range = side.end > side.start && placeOnTrack(side, track);
			if (!range) return [];
			const along = placeAlong(track, range.start, range.end, 'lane' in item);
			return along + across + colors.styleOf(event);
		});
	}
</script>

{#each styles as style, index (index)}
	<div class="dt-buffer" {style} data-part="buffer"></div>
{/each}
