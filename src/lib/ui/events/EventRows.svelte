<!-- @component A day's events as the rows of a list. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { DAY_MINUTES, MINUTE_MS, type Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { daysShown } from '../../layout/by-day.js';
	import { segmentOn } from '../../layout/segments.js';
	import { getCalendarContext } from '../context/context.js';
	import { findListViewport } from '../scroll/list-viewport.svelte.js';
	import VirtualList from '../scroll/VirtualList.svelte';
	import { titleOf } from './event-text.js';
	import EventLink from './EventLink.svelte';
	import EventList from './EventList.svelte';
	import Tags from './Tags.svelte';
	import './event-rows.css';

	interface Props {
		events: readonly TimelineEvent[];
		day: Day;
		tabbable?: boolean;
		draft?: boolean;
		/** Is drawn below each row. */
		footer?: Snippet<[TimelineEvent]>;
	}

	let { events, day, tabbable, draft, footer }: Props = $props();

	const { display, limits, resources } = getCalendarContext().engine;
	const { zone, formats, labels } = $derived(display);
	const viewport = findListViewport();
	const pinned = $derived(
		viewport?.isVirtual
			? viewport.pinnedIds.map((id) => events.findIndex((one) => one.id === id))
			: []
	);

	function timeOf(event: TimelineEvent): [when: string, length?: string] {
		const piece = event.allDay ? undefined : segmentOn(event, day, zone);
		if (!piece || piece.to - piece.from === DAY_MINUTES) return [labels.allDay];
		if (!piece.starts) return [labels.untilTime(formats.time(piece.to), labels)];
		const minutes = (+event.end - +event.start) / MINUTE_MS;
		return [formats.time(piece.from), minutes ? formats.duration(minutes) : ''];
	}

	function detailsOf(event: TimelineEvent): string {
		const { start, end } = daysShown(event, zone, limits.nextDayThreshold);
		const progress = end - start > 1 && labels.dayNOfTotal(day - start + 1, end - start);
		return [resources.namesOf(event), event.subtitle, event.location, progress]
			.filter(Boolean)
			.join(' · ');
	}

	function textOf(event: TimelineEvent): string {
		return [detailsOf(event), ...(event.tags ?? []), ...timeOf(event)].filter(Boolean).join(', ');
	}
</script>

{#snippet content(event: TimelineEvent)}
	{@const [when, length] = timeOf(event)}
	{@const details = detailsOf(event)}
	<span class="dt-row">
		<span class="dt-row-what">
			<span class="dt-row-title"><bdi class="dt-row-text">{titleOf(event, display)}</bdi></span>
			{#if details}<span class="dt-row-detail">
					<bdi class="dt-row-text">{details}</bdi>
				</span>{/if}
			{#if event.tags?.length}<Tags tags={event.tags} />{/if}
		</span>
		<span class="dt-row-when">
			<bdi class="dt-phrase">{when}</bdi>
			<span class="dt-row-detail"><bdi class="dt-phrase">{length}</bdi></span>
		</span>
	</span>
{/snippet}

{#if events.length}
	<VirtualList items={events} keyOf={({ id }) => id} {pinned} role="list">
		{#snippet children(event, index)}
			<div
				class="dt-list-item"
				role="listitem"
				aria-posinset={index + 1}
				aria-setsize={events.length}
			>
				<EventList
					blocks={[{ event, shape: 'row', place: '', starts: true, ends: true }]}
					{tabbable}
					{draft}
					{textOf}
					{content}
				/>
				{#if !draft}<EventLink {event} {tabbable} />{/if}
				{@render footer?.(event)}
			</div>
		{/snippet}
	</VirtualList>
{/if}
