<!-- @component The list of a day's events that "+N more" opens. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import Popover from '../../ui/controls/Popover.svelte';
	import EventRows from '../../ui/events/EventRows.svelte';

	interface Props {
		anchor: HTMLElement;
		day: Day;
		events: readonly TimelineEvent[];
		onclose: () => void;
	}

	let { anchor, day, events, onclose }: Props = $props();

	const { display } = getCalendarContext().engine;
	const label = $derived(display.formats.day(day, 'spoken'));
</script>

<Popover {anchor} {label} {onclose}>
	<div class="dt-day-list">
		<div class="dt-day-list-title">{label}</div>
		<EventRows {events} {day} tabbable />
	</div>
</Popover>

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
