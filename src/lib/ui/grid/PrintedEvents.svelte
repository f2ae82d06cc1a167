<!-- @component In print, lists under a grid the events whose titles it cuts off or does not show. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { TimelineEvent } from '../../core/event.js';
	import { daysOf, fallsOn } from '../../core/span.js';
	import { getCalendarContext } from '../context/context.js';
	import { timesOf, titleOf } from '../events/event-text.js';

	const { engine, size } = getCalendarContext();
	const { display, view } = engine;
	let events = $state.raw<TimelineEvent[]>([]);

	function showsTitle(event: HTMLElement): boolean {
		const title = event.querySelector('.dt-event-title,.dt-bar-title') ?? event;
		const range = event.ownerDocument.createRange();
		range.selectNodeContents(title);
		const text = range.getBoundingClientRect();
		const fits = (element: Element): boolean => {
			const { width, bottom } = element.getBoundingClientRect();
			return text.width <= width + 1 && text.bottom <= bottom + 2;
		};
		// A timeline's label may stand beside its bar.
		return text.width > 0 && fits(title) && (title.matches('.dt-bar-title') || fits(event));
	}

	// No script runs once the sheet is laid out, so the grid is measured now, at a sheet's width.
	function findMissing({ parentElement }: HTMLElement): void {
		const grid = parentElement!;
		grid.style.width = `${untrack(() => size.width)}px`;
		const legible = [...grid.querySelectorAll<HTMLElement>('[data-event-id]')].filter(showsTitle);
		grid.style.width = '';
		const ids = new Set(legible.map(({ dataset }) => dataset.eventId));
		events = engine.visibleEvents.filter(
			(event) => !ids.has(event.id) && fallsOn(event, view.days, display.zone)
		);
	}
</script>

<div class="dt-printed" {@attach findMissing}>
	{#each events as event (event.id)}
		<div class="dt-printed-event" data-status={event.status}>
			{display.formats.day(daysOf(event, display.zone).start, 'weekdayDate')},
			<bdi class="dt-phrase">{timesOf(event, display)}</bdi>
			<bdi class="dt-printed-title">{titleOf(event, display)}</bdi>
		</div>
	{/each}
</div>

<style>
	.dt-printed:has(*) {
		padding: 10px 12px;
		columns: 20rem;
		font-size: max(11px, 0.6875rem);
	}
	.dt-printed-event {
		break-inside: avoid;
		overflow-wrap: anywhere;
	}
	.dt-printed-event[data-status='cancelled'] {
		text-decoration: line-through;
	}
	.dt-printed-title {
		font-weight: 600;
	}
</style>
