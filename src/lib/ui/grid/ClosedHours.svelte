<!-- @component A day's blocked slots and the hours outside work, along a time axis. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import type { TimeScale } from '../../layout/time-scale.js';
	import type { Minutes } from '../../availability/hours.js';
	import { getCalendarContext } from '../context/context.js';

	interface Props {
		day: Day;
		scale: TimeScale;
		resourceId?: string;
		/** Time runs along the inline axis. */
		sideways?: boolean;
	}

	let { day, scale, resourceId, sideways }: Props = $props();

	const context = getCalendarContext();
	const { limits } = context.engine;

	const inSight = ({ from, to }: Minutes): boolean => to > scale.from && from < scale.to;

	function place({ from, to }: Minutes): string {
		const start = (scale.offsetOf(from) / scale.length) * 100;
		const end = 100 - (scale.offsetOf(to) / scale.length) * 100;
		return `inset-${sideways ? 'inline' : 'block'}:${start}% ${end}%`;
	}
</script>

{#each limits.offHoursOn(day, resourceId).filter(inSight) as minutes (minutes.from)}
	<div class="dt-closed" style={place(minutes)}></div>
{/each}
{#each limits.blockedOn(day, resourceId).filter(inSight) as blocked, index (index)}
	{@const { slot } = blocked}
	<div
		class="dt-closed dt-blocked"
		style={place(blocked)}
		data-part="blocked"
		data-kind={slot.kind ?? 'blocked'}
	>
		{#if context.props.blockedSlot}
			{@render context.props.blockedSlot(slot)}
		{:else if slot.label}
			<span class="dt-blocked-label">{slot.label}</span>
		{/if}
	</div>
{/each}

<style>
	.dt-closed {
		position: absolute;
		inset: 0;
		background: var(--_surface);
	}
	.dt-blocked {
		--_hatch: var(--_border-day);
		padding: 3px 4px;
		overflow: clip;
		background: repeating-linear-gradient(135deg, var(--_hatch) 0 1px, transparent 1px 7px);
		color: var(--_text-2);
		font-size: max(11px, 0.6875rem);
		cursor: not-allowed;

		@media (forced-colors: active) {
			border: 1px dotted GrayText;
		}
	}
	.dt-blocked[data-kind='reserved'] {
		--_hatch: var(--_glow);
	}
	.dt-blocked:is([data-kind='offHours'], [data-kind='disabled']) {
		background-color: var(--_surface);
	}
	.dt-blocked-label {
		display: block;
		width: fit-content;
		max-width: 100%;
		padding-inline: 4px;
		overflow: clip;
		border-radius: 4px;
		background: var(--_solid);
		text-overflow: ellipsis;
		white-space: nowrap;
	}
</style>
