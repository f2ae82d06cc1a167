<!-- @component The keyboard cursor. It is a grid's tab stop, and is visible only when focused. -->
<script lang="ts">
	import { DAY_MINUTES } from '../../core/day.js';
	import { getCursor } from './cursor.svelte.js';
	import type { Slot } from './slot.js';
	import { getCalendarContext } from '../context/context.js';

	interface Props {
		/** Returns the CSS that positions a slot in the parent, or nothing if the slot is not in the parent. */
		place: (slot: Slot) => string | false | undefined;
	}

	let { place }: Props = $props();

	const context = getCalendarContext();
	const { display, limits } = context.engine;
	const cursor = getCursor();
	const style = $derived(place(cursor.slot));
	const label = $derived.by(() => {
		const { slot, geometry } = cursor;
		const { day, minute = NaN, allDay } = slot;
		const { formats, labels } = display;
		const blocked = minute >= 0 ? limits.blockedAt(day, minute, slot.resourceId) : undefined;
		return [
			formats.day(minute >= DAY_MINUTES ? day + 1 : day, 'spoken'),
			allDay ? labels.allDay : minute >= 0 && formats.time(minute),
			geometry.hasResources && context.engine.resources.nameOf(slot.resourceId),
			(blocked || limits.disabledDays.has(day)) && labels.unavailable,
			blocked?.label,
			geometry.describe?.(slot)
		]
			.filter(Boolean)
			.join(', ');
	});
	const key = $derived(JSON.stringify(cursor.slot));
</script>

{#if style}
	<!-- Screen readers speak when the focus moves to another element, not when one is renamed. -->
	{#key key}<div
			class="dt-cursor"
			{style}
			role="button"
			tabindex="0"
			aria-label={label}
			data-cursor
		></div>{/key}
{/if}

<style>
	.dt-cursor {
		position: absolute;
		z-index: 3;
		width: auto;
		min-height: 6px;
		margin: 0;
		padding: 0;
		border: 0;
		border-radius: 4px;
		outline: 0;
		background: none;
		box-shadow: none;
		pointer-events: none;
		scroll-margin: 16px;
		transition: none;
	}
	.dt-cursor:focus-visible {
		outline: 2px solid var(--_accent-text);
		outline-offset: -2px;
	}
</style>
