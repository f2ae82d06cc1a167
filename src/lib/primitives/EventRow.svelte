<!-- @component An event as a row of a list, as it stands on one day. -->
<script lang="ts">
	import { DAY_MINUTES, MINUTE_MS, type Day } from '../core/day.js';
	import type { TimelineEvent } from '../core/event.js';
	import { daysOf } from '../core/span.js';
	import { pieceOn } from '../layout/pieces.js';
	import { getStage } from '../stage/stage.svelte.js';
	import { titleOf } from '../stage/wording.js';
	import EventBlock from './EventBlock.svelte';
	import Tags from './Tags.svelte';

	let { event, day }: { event: TimelineEvent; day: Day } = $props();

	const { display } = getStage().engine;
	const { zone, formats, labels } = $derived(display);
	const days = $derived(daysOf(event, zone));
	const [when, length] = $derived.by(() => {
		const piece = event.allDay ? undefined : pieceOn(event, day, zone);
		if (!piece || piece.to - piece.from === DAY_MINUTES) return [labels.allDay];
		if (!piece.starts) return [labels.until, formats.time(piece.to)];
		const minutes = (+event.end - +event.start) / MINUTE_MS;
		return [formats.time(piece.from), minutes ? formats.duration(minutes) : ''];
	});
	const details = $derived(
		[
			event.subtitle,
			event.location,
			days.end - days.start > 1 && labels.dayNOfTotal(day - days.start + 1, days.end - days.start)
		]
			.filter(Boolean)
			.join(' · ')
	);
</script>

<EventBlock {event} shape="row">
	<span class="dt-row">
		<span class="dt-row-when">
			{when}{#if length}<span class="dt-row-detail">{length}</span>{/if}
		</span>
		<span class="dt-row-what">
			<span class="dt-row-title">{titleOf(event, display)}</span>
			{#if details}<span class="dt-row-detail">{details}</span>{/if}
			{#if event.tags?.length}<Tags tags={event.tags} />{/if}
		</span>
	</span>
</EventBlock>

<style>
	.dt-row {
		display: flex;
		gap: 10px;
		min-height: var(--_target);
		padding: 7px 8px;
	}
	.dt-row-when {
		flex: none;
		width: 76px;
		font-size: 12px;
		line-height: 18px;
		text-align: end;
	}
	.dt-row-what {
		display: grid;
		flex: 1;
		align-content: start;
		gap: 1px;
		min-width: 0;
		padding-inline-start: 10px;
		border-inline-start: 3px solid var(--_edge);
		overflow-wrap: anywhere;
	}
	.dt-row-title {
		font-weight: 600;
		line-height: 18px;
	}
	.dt-row-detail {
		display: block;
		color: var(--_text-3);
		font-size: 12px;
		line-height: 16px;
	}
</style>
