<!-- @component A date picker under the toolbar's title, which takes the calendar to the day that is picked. -->
<script lang="ts">
	import { dayToIso } from '../../core/day.js';
	import CalendarPopover from '../../picker/CalendarPopover.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';

	let { anchor, onclose }: { anchor: HTMLElement; onclose: () => void } = $props();

	const { display, view } = getCalendarContext().engine;
	const { start, end } = $derived(view.validDays);
</script>

<CalendarPopover
	{anchor}
	label={display.labels.goToDate}
	value={dayToIso(view.focus)}
	min={isFinite(start) ? dayToIso(start) : undefined}
	max={isFinite(end) ? dayToIso(end - 1) : undefined}
	onpick={(date) => view.goTo(date)}
	{onclose}
/>
