<!-- @component A button for events that do not fit, which lists them in a popover. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { getStage } from '../context/context.svelte.js';
	import Button from '../controls/Button.svelte';
	import EventRows from './EventRows.svelte';
	import Popover from '../controls/Popover.svelte';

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

	const { display, drag } = getStage().engine;
	const label = $derived(display.formats.day(day, 'spoken'));
	// Paging closes the list, and so does a drag out of it, to show where the event can go.
	let anchor = $derived.by((): HTMLElement | undefined => void [drag.mode, day]);
</script>

<Button
	look="small"
	data-part="more"
	data-stop={at ? `${day} ${at}` : day}
	tabindex={-1}
	aria-label={name}
	aria-haspopup="dialog"
	aria-expanded={!!anchor}
	onclick={({ currentTarget }) => (anchor = anchor ? undefined : currentTarget)}
>
	{@render children()}
</Button>
{#if anchor}
	<Popover {anchor} {label} onclose={() => (anchor = undefined)}>
		<div class="dt-day-list">
			<div class="dt-day-list-title">{label}</div>
			<EventRows events={events()} {day} tabbable />
		</div>
	</Popover>
{/if}

<style>
	.dt-day-list {
		width: 280px;
		max-width: 100%;
	}
	.dt-day-list-title {
		padding: 6px 8px;
		font-weight: 600;
	}
</style>
