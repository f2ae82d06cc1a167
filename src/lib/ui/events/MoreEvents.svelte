<!-- @component A button for events that do not fit, which lists them in a popover. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { getCalendarContext } from '../context/context.js';
	import Button from '../controls/Button.svelte';

	interface Props {
		day: Day;
		/** The slot of its day in which the arrow keys reach it, if the day has several. A number is a minute. */
		at?: 'first' | 'last' | number;
		/** Is only called once the popover opens. */
		events: () => readonly TimelineEvent[];
		/** Its accessible name, if the content is abbreviated. */
		name?: string;
		children: Snippet;
	}

	let { day, at, events, name, children }: Props = $props();

	const { drag, features } = getCalendarContext().engine;
	const DayPopover = $derived(features.get('gestures')?.DayPopover);
	// This resets, and so closes the popover, when the day changes or a drag starts.
	let anchor = $derived.by((): HTMLElement | undefined => void [drag.mode, day]);

	function toggle({ currentTarget }: { currentTarget: HTMLElement }): void {
		features.prefetch(['input'], true);
		anchor = anchor ? undefined : currentTarget;
	}
</script>

<Button
	look="small"
	data-part="more"
	data-stop={at === undefined ? day : `${day} ${at}`}
	tabindex={-1}
	aria-label={name}
	aria-haspopup="dialog"
	aria-expanded={!!anchor}
	onclick={toggle}
>
	{@render children()}
</Button>
{#if anchor}<DayPopover
		{anchor}
		{day}
		events={events()}
		onclose={() => (anchor = undefined)}
	/>{/if}
