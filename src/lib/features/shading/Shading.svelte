<!-- @component Closed time and background events along a time axis. -->
<script lang="ts">
	import type { TimelineEvent } from '../../core/event.js';
	import { isLong } from '../../core/span.js';
	import { closedRanges, type ClosedRange } from '../../layout/closed-time.js';
	import { placeOnTrack, type Track } from '../../layout/track.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { placeAlong } from './place.js';
	import './shading.css';

	interface Props {
		track: Track;
		/** Empty for "Unassigned", and missing in a view that does not split by resource. */
		resourceId?: string;
		/** Whether time runs along the inline axis. */
		sideways?: boolean;
	}

	let { track, resourceId, sideways = false }: Props = $props();

	/** A sticky label needs its own compositor layer, so ranges shorter than this many pixels have none. */
	const STICKY_LENGTH = 120;
	/** In week columns, a range of fewer pixels has no room for a label. */
	const LABEL_LENGTH = 32;
	const { colors, engine, props: given, size } = getCalendarContext();
	const { limits, resources } = engine;
	const closed = $derived(closedRanges(track, limits, resourceId));
	// An event that shades every resource is named only in the first.
	const isFirst = $derived(
		resourceId === undefined || resourceId === engine.features.get('resources')?.tree.openIds[0]
	);
	const backgrounds = $derived(
		engine.backgroundEvents.flatMap((event) => {
			const range = belongsHere(event) && placeOnTrack(event, track);
			return range ? { event, from: range.start, to: range.end } : [];
		})
	);

	function belongsHere(event: TimelineEvent): boolean {
		if (track.unit !== 'hour' && !isLong(event)) return false;
		if (resourceId === undefined || !event.resourceId) return true;
		return resources.idsOf(event).includes(resourceId || undefined);
	}
</script>

{#snippet label(text: string, length: number)}
	{#if track.unit !== 'week' || length >= LABEL_LENGTH}<bdi
			class={['dt-shade-label', length >= STICKY_LENGTH && 'dt-shade-sticky']}
			style:top={sideways ? undefined : `${size.headHeight + 3}px`}
		>
			{text}
		</bdi>{/if}
{/snippet}

{#snippet shade({ from, to, kind, slot }: ClosedRange)}
	<div
		class="dt-closed"
		style={placeAlong(track, from, to, sideways)}
		data-closed={kind}
		data-part={slot && 'blocked'}
		data-kind={slot && (slot.kind ?? 'blocked')}
	>
		{#if slot && given.blockedSlot}
			{@render given.blockedSlot(slot)}
		{:else if slot?.label}{@render label(slot.label, to - from)}{/if}
	</div>
{/snippet}

{#each closed as range, index (index)}{@render shade(range)}{/each}
{#each backgrounds as { event, from, to } (event.id)}
	<div
		class={['dt-background', event.className]}
		style={placeAlong(track, from, to, sideways) + colors.styleOf(event)}
		part={event.className}
		data-part="background"
	>
		{#if event.title && (event.resourceId || isFirst)}{@render label(event.title, to - from)}{/if}
	</div>
{/each}
