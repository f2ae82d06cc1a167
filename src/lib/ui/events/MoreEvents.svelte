<!-- @component A button for events that do not fit, which lists them in a popover. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { getCalendarContext } from '../context/context.js';
	import Button from '../controls/Button.svelte';

	interface Props {
		day: Day;
		/** Where the arrows come by it, if not with the day as a whole. */
		at?: 'first' | 'last';
		/** Is only called once the popover opens. */
		events: () => readonly TimelineEvent[];
		/** What it is called, if its content may say less. */
		name?: string;
		children: Snippet;
	}

	let { day, at, events, name, children }: Props = $props();

	const { drag, features } = getCalendarContext().engine;
	const DayPopover = $derived(features.get('gestures')?.DayPopover);
	// Paging closes the list, and so does a drag out of it, to show where the event can go.
	let anchor = $derived.by((): HTMLElement | undefined => void [drag.mode, day]);

	function toggle({ currentTarget }: { currentTarget: HTMLElement }): void {
		features.prefetch(['input'], true);
		anchor = anchor ? undefined : currentTarget;
	}
</script>

<Button
	look="small"
	data-part="more"
	data-stop={at ? `${day} ${at}` : day}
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
