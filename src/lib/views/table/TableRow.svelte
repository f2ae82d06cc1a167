<!-- @component One event as a row of the table. -->
<script lang="ts">
	import type { TimelineEvent } from '../../core/event.js';
	import { isLong } from '../../core/span.js';
	import { daysShown } from '../../layout/by-day.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { nameOf, timesOf, titleOf } from '../../ui/events/event-text.js';
	import EventLink from '../../ui/events/EventLink.svelte';
	import { minutesOf, type DetailColumn } from './sorting.js';

	interface Props {
		event: TimelineEvent;
		index: number;
		extras: DetailColumn[];
		narrow: boolean;
	}

	let { event, index, extras, narrow }: Props = $props();

	const { appearance, colors, engine, props: given } = getCalendarContext();
	const { display, limits, resources, selection, view } = engine;
	const { zone, formats, today } = $derived(display);
	const { start, end } = $derived(daysShown(event, zone, limits.nextDayThreshold));
	const last = $derived(event.allDay || limits.nextDayThreshold ? end - 1 : zone.dayOf(+event.end));
	const notes = $derived([
		resources.namesOf(event),
		event.subtitle,
		...(narrow ? [event.location, event.category] : [])
	]);
</script>

<tr
	class={['dt-tr', event.className]}
	part={event.className}
	tabindex="-1"
	aria-label={nameOf(event, display)}
	aria-rowindex={index + 2}
	data-part="event"
	data-event-id={event.id}
	data-status={event.status}
	data-today={start <= today && today < end ? '' : undefined}
	data-past={appearance.isPast(event) ? '' : undefined}
	data-selected={selection.has(event.id) ? '' : undefined}
>
	<td class="dt-td">
		<span class="dt-td-date">
			{isLong(event) && last > start
				? formats.days(start, last, 'monthDate')
				: formats.day(start, 'weekdayDate')}
		</span>
		<span class="dt-td-note"><bdi class="dt-phrase">{timesOf(event, display)}</bdi></span>
	</td>
	<td class="dt-td">
		<div class="dt-td-title" style={colors.styleOf(event)}>
			{#if given.event}
				{@render given.event(event, { dragging: false, invalid: false, view: view.view })}
			{:else}
				<bdi class="dt-td-name">{titleOf(event, display)}</bdi>
				<bdi class="dt-td-note">{notes.filter(Boolean).join(' · ')}</bdi>
			{/if}
			<EventLink {event} />
		</div>
	</td>
	{#each extras as field (field)}
		<td class="dt-td dt-quiet">
			<bdi class="dt-phrase">
				{field === 'duration' ? formats.duration(minutesOf(event, zone)) : event[field]}
			</bdi>
		</td>
	{/each}
</tr>

<style>
	:global(.dt-table-view .dt-table) .dt-tr.dt-tr {
		cursor: pointer;

		&:is([data-past], [data-status='cancelled']) {
			color: var(--_text-2);
		}
		@media (hover: hover) {
			&:hover {
				background: var(--_surface);
			}
		}
		&[data-selected] {
			background: var(--_today-bg);

			@media (forced-colors: active) {
				outline: 3px double Highlight;
				outline-offset: -4px;
			}
		}
		&:focus-visible {
			outline: 2px solid var(--_accent-text);
			outline-offset: -2px;
		}
		> .dt-td {
			padding-block: 9px;
			padding-inline: 14px 2px;
			border-bottom: 1px solid var(--_border);
			vertical-align: top;
			overflow-wrap: anywhere;
		}
		> .dt-quiet {
			color: var(--_text-2);
		}
	}
	:global(.dt-table-view .dt-table.dt-narrow) .dt-tr.dt-tr > .dt-td {
		padding-inline: 8px 2px;
		font-size: max(13px, 0.8125rem);
	}
	.dt-td-date {
		display: inline-block;
		min-width: 92px;
	}
	[data-today] .dt-td-date {
		color: var(--_accent-text);
		font-weight: 600;
	}
	.dt-td-title {
		padding-inline-start: 8px;
		border-inline-start: 3px solid var(--_edge);
	}
	[data-status='tentative'] .dt-td-title {
		border-inline-start-style: dashed;
	}
	[data-status='cancelled'] .dt-td-title {
		border-color: var(--_scrollbar);
	}
	[data-status='cancelled'] .dt-td-name {
		text-decoration: line-through;
	}
	.dt-td-title > :global(.dt-row-link.dt-row-link.dt-row-link) {
		min-height: 0;
		margin: 0;
		padding: 0;
		border: 0;
		text-decoration: underline;
	}
	.dt-td-name {
		margin-inline-end: 4px;
		font-weight: 600;
	}
	.dt-td-note {
		margin-inline-end: 4px;
		color: var(--_text-2);
		font-size: max(12px, 0.75rem);
	}
	:global(.dt-narrow) .dt-td-note {
		display: block;
		width: fit-content;

		@media print {
			display: inline;
		}
	}
</style>
