<!-- @component One event in the list of a search's matches. -->
<script lang="ts">
	import { resourcesOf } from '../../core/resource.js';
	import { daysOf } from '../../core/span.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { timesOf, titleOf } from '../../ui/events/event-text.js';
	import type { Match } from './matches.svelte.js';

	let { match }: { match: Match } = $props();

	const context = getCalendarContext();
	const { display, resources } = context.engine;
	const { event, isPast } = $derived(match);
	const details = $derived.by(() => {
		const { formats, labels, today, zone } = display;
		const { start } = daysOf(event, zone);
		const isThisYear = formats.day(start, 'year') === formats.day(today, 'year');
		return [
			formats.day(start, isThisYear ? 'weekdayDate' : 'dayTitle'),
			timesOf(event, display),
			event.status === 'cancelled' && labels.cancelled,
			event.seriesId && labels.repeats,
			...resourcesOf(event).map((id) => resources.byId(id)?.label),
			event.location
		];
	});
</script>

<span class={['dt-match', isPast && 'dt-match-past']} style={context.colors.styleOf(event)}>
	<bdi class="dt-match-title">{titleOf(event, display)}</bdi>
	<bdi class="dt-match-details">{details.filter(Boolean).join(' · ')}</bdi>
</span>

<style>
	.dt-match {
		display: grid;
		justify-items: start;
		width: 22em;
		min-width: 0;
		margin-block: 2px;
		padding-inline-start: 8px;
		border-inline-start: 3px solid var(--_edge);
	}
	.dt-match-title,
	.dt-match-details {
		max-width: 100%;
		overflow: hidden;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
	.dt-match-title {
		font-weight: 600;
	}
	.dt-match-past > .dt-match-title {
		color: var(--_text-2);
		font-weight: 500;
	}
	.dt-match-details {
		color: var(--_text-2);
		font-size: 0.92em;
	}
</style>
