<!-- @component A table's events, each one flat row with no component or listener of its own. -->
<script lang="ts" module>
	/** A column after the title. */
	export type Extra = 'duration' | 'location' | 'category';
</script>

<script lang="ts">
	import type { TimelineEvent } from '../../core/event.js';
	import { daysOf, isLong } from '../../core/span.js';
	import { keyRecycler } from '../../ui/events/key-recycler.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { nameOf, timesOf, titleOf } from '../../ui/events/event-text.js';
	import { minutesOf } from './sorting.js';

	interface Props {
		events: TimelineEvent[];
		extras: Extra[];
		narrow: boolean;
	}

	let { events, extras, narrow }: Props = $props();

	const context = getCalendarContext();
	const { display, resources, selection, view } = context.engine;
	const recycle = keyRecycler();
	const selected = $derived(new Set(selection.ids));

	const rows = $derived.by(() => {
		const { zone, formats, labels, today } = display;
		const localization = { zone, formats, labels };
		const keys = recycle(events.map(({ id }) => id));
		return events.map((event, index) => {
			const { start, end } = daysOf(event, zone);
			const last = event.allDay ? end - 1 : zone.dayOf(+event.end);
			const notes = narrow ? [event.subtitle, event.location, event.category] : [event.subtitle];
			return {
				event,
				key: keys[index],
				name: nameOf(event, localization),
				title: titleOf(event, localization),
				note: [resources.byId(event.resourceId)?.label, ...notes].filter(Boolean).join(' · '),
				date:
					isLong(event) && last > start
						? formats.days(start, last, 'monthDate')
						: formats.day(start, 'weekdayDate'),
				time: timesOf(event, localization),
				duration: formats.duration(minutesOf(event, zone)),
				today: start <= today && today < end ? '' : undefined
			};
		});
	});
</script>

{#each rows as row (row.key)}
	{@const { event } = row}
	<tr
		class="dt-tr"
		tabindex="-1"
		aria-label={row.name}
		data-part="event"
		data-event-id={event.id}
		data-status={event.status}
		data-today={row.today}
		data-past={context.appearance.isPast(event) ? '' : undefined}
		data-selected={selected.has(event.id) ? '' : undefined}
	>
		<td class="dt-td">
			<span class="dt-td-date">{row.date}</span>
			<span class="dt-td-note"><bdi class="dt-phrase">{row.time}</bdi></span>
		</td>
		<td class="dt-td">
			<div class="dt-td-title" style={context.colors.styleOf(event)}>
				{#if context.props.event}
					<!-- The row may be handed to another event, but the state of the app's snippet must not. -->
					{#key event.id}
						{@render context.props.event(event, {
							dragging: false,
							invalid: false,
							view: view.view
						})}
					{/key}
				{:else}
					<bdi class="dt-td-name">{row.title}</bdi> <bdi class="dt-td-note">{row.note}</bdi>
				{/if}
			</div>
		</td>
		{#each extras as field (field)}
			<td class="dt-td dt-quiet">
				<bdi class="dt-phrase">{field === 'duration' ? row.duration : event[field]}</bdi>
			</td>
		{/each}
	</tr>
{/each}

<style>
	:global(.dt-table-view .dt-table) .dt-tr.dt-tr {
		cursor: pointer;

		&[data-past] {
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
			display: table-cell;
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
	[data-status='cancelled'] .dt-td-name {
		text-decoration: line-through;
	}
	.dt-td-name {
		margin-inline-end: 4px;
		font-weight: 600;
	}
	.dt-td-note {
		color: var(--_text-2);
		font-size: max(12px, 0.75rem);
	}
	:global(.dt-narrow) .dt-td-note {
		display: block;
		width: fit-content;
	}
</style>
