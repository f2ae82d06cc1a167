<!-- @component What is booked and when. -->
<script lang="ts">
	import type { GuestSlot } from '../guests/api.js';
	import type { StepProps } from './step-props.js';
	import { dateText, timeText, zoneText } from './times.js';

	const { flow, display, time }: StepProps & { time: GuestSlot & { location?: string } } = $props();
</script>

<div class="dt-summary" data-part="booking-summary">
	{#if flow.service}<p class="dt-service">{flow.service.label}</p>{/if}
	<p class="dt-when">{dateText(time.startsAt, display)}</p>
	<p class="dt-when">
		<bdi>{timeText(time.startsAt, display)}</bdi> – <bdi>{timeText(time.endsAt, display)}</bdi>
		<span class="dt-quiet">· {zoneText(display.zone.name)}</span>
	</p>
	{#if time.location}<p class="dt-quiet">{time.location}</p>{/if}
</div>

<style>
	.dt-summary {
		display: grid;
		gap: 2px;
		padding: 12px 16px;
		border-inline-start: 3px solid var(--_accent);
		border-radius: 9px;
		background: var(--_surface);
	}
	.dt-service {
		font-weight: 600;
	}
</style>
