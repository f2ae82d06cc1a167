<!-- @component What there is to know about an event: what, when, where, who, and what to do next. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { MINUTE_MS, type Day } from '../../../core/day.js';
	import { linkify, readDescription } from '../../../core/description.js';
	import type { TimelineEvent } from '../../../core/event.js';
	import { readParticipants } from '../../../core/participants.js';
	import { resourcesOf } from '../../../core/resource.js';
	import { safeUrl } from '../../../core/safe-url.js';
	import { daysOf, isLong } from '../../../core/span.js';
	import { getCalendarContext } from '../../../ui/context/context.js';
	import Button from '../../../ui/controls/Button.svelte';
	import Icon from '../../../ui/controls/Icon.svelte';
	import { timesOf, titleOf } from '../../../ui/events/event-text.js';
	import { isFullTag } from '../../../ui/events/full-tag.js';
	import { linkAttributes } from '../../../ui/events/link.js';
	import SaveErrors from '../SaveErrors.svelte';
	import type { Session } from '../session.svelte.js';
	import { summaryOf, wallSeriesOf } from '../summary.js';
	import People from './People.svelte';
	import Runs from './Runs.svelte';

	let { event, session }: { event: TimelineEvent; session: Session } = $props();

	const ICONS = {
		time: 'M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2m0 3v3l2 1.5',
		repeat: 'M2.5 7.5v-1a2 2 0 0 1 2-2h9m-2-2 2 2-2 2m2 2v1a2 2 0 0 1-2 2h-9m2 2-2-2 2-2',
		place:
			'M8 14.5s4.5-4.2 4.5-8a4.5 4.5 0 0 0-9 0c0 3.8 4.5 8 4.5 8M8 5.2a1.3 1.3 0 1 0 0 2.6 1.3 1.3 0 0 0 0-2.6',
		resource: 'M8 2 2.5 5v6L8 14l5.5-3V5zM2.5 5 8 8l5.5-3M8 8v6',
		people: 'M8 2.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5M3 13.5c0-2.2 2-3.5 5-3.5s5 1.3 5 3.5',
		notes: 'M2.5 4h11m-11 4h11m-11 4h6.5'
	};
	const context = getCalendarContext();
	const { display, permissions, resources } = context.engine;
	const { labels, formats, zone } = $derived(display);

	const status = $derived(
		(event.status === 'tentative' || event.status === 'cancelled') && event.status
	);
	const repetition = $derived(summaryOf(wallSeriesOf(event, context.engine), display));
	const resourceNames = $derived(
		resourcesOf(event).flatMap((id) => resources.byId(id)?.label ?? [])
	);
	const organizer = $derived(readParticipants(event.organizer).at(0));
	const guests = $derived(readParticipants(event.attendees));
	const description = $derived(readDescription(event.description ?? ''));
	const url = $derived(safeUrl(event.url));
	const canDelete = $derived(!!event.id && permissions.canDelete(event));

	const [days, times] = $derived.by(() => {
		const { start, end } = daysOf(event, zone);
		const name = (day: Day): string =>
			formats.day(
				day,
				formats.day(day, 'year') === formats.day(display.today, 'year') ? 'spoken' : 'full'
			);
		if (event.allDay)
			return [end - start > 1 ? `${name(start)} – ${name(end - 1)}` : name(start), labels.allDay];
		const length = formats.duration((+event.end - +event.start) / MINUTE_MS);
		if (!isLong(event)) return [name(start), `${timesOf(event, display)} · ${length}`];
		const moment = (date: Date): string =>
			`${name(zone.dayOf(+date))}, ${formats.time(zone.minuteOf(+date))}`;
		return [`${moment(event.start)} – ${moment(event.end)}`, length];
	});
</script>

{#snippet row(icon: keyof typeof ICONS, content: Snippet)}
	<div class="dt-details-row">
		<span class="dt-details-icon"><Icon path={ICONS[icon]} /></span>
		<div class="dt-details-text">{@render content()}</div>
	</div>
{/snippet}

{#snippet when()}
	<div class="dt-details-days"><bdi class="dt-phrase">{days}</bdi></div>
	<div class="dt-details-quiet"><bdi class="dt-phrase">{times}</bdi></div>
{/snippet}
{#snippet repeats()}<bdi class="dt-phrase">{repetition}</bdi>{/snippet}
{#snippet place()}<bdi class="dt-phrase"><Runs runs={linkify(event.location!)} /></bdi>{/snippet}
{#snippet resourceList()}<bdi class="dt-phrase">{resourceNames.join(' · ')}</bdi>{/snippet}
{#snippet people()}<People {organizer} {guests} />{/snippet}
{#snippet notes()}<div class="dt-details-notes" dir="auto">
		<Runs runs={description} />
	</div>{/snippet}

<div class="dt-details-head" style={context.colors.styleOf(event)}>
	<span class="dt-details-color"></span>
	<div class="dt-details-title" role="heading" aria-level="2" data-status={status || undefined}>
		<bdi class="dt-phrase">{titleOf(event, display)}</bdi>
	</div>
	<Button look="icon" aria-label={labels.close} data-first onclick={session.close}>
		<Icon name="close" size={14} />
	</Button>
</div>
{#if event.subtitle}
	<div class="dt-details-subtitle"><bdi class="dt-phrase">{event.subtitle}</bdi></div>
{/if}
{#if status || event.tags?.length}
	<div class="dt-details-badges" style={context.colors.styleOf(event)}>
		{#if status}<span class="dt-details-badge" data-status={status}>{labels[status]}</span>{/if}
		{#each event.tags ?? [] as tag, index (index)}<bdi
				class={['dt-details-badge', isFullTag(tag, labels) && 'dt-full']}
			>
				{tag}
			</bdi>{/each}
	</div>
{/if}
{@render row('time', when)}
{#if repetition}{@render row('repeat', repeats)}{/if}
{#if event.location}{@render row('place', place)}{/if}
{#if resourceNames.length}{@render row('resource', resourceList)}{/if}
{#if organizer || guests.length}{@render row('people', people)}{/if}
{#if description.length}{@render row('notes', notes)}{/if}
{#if context.props.eventDetails}
	<div class="dt-details-extra">{@render context.props.eventDetails(event)}</div>
{/if}
<SaveErrors {session} />
{#if url || canDelete}
	<div class="dt-details-actions">
		{#if canDelete}<Button look="outline" onclick={session.remove}>{labels.delete}</Button>{/if}
		{#if url}
			<a
				class="dt-details-action"
				data-part="link"
				data-status={status || undefined}
				{...linkAttributes(url)}
			>
				{event.urlLabel || labels.openLink}
			</a>
		{/if}
	</div>
{/if}

<style>
	/* The close button and the main action stay in reach while long notes scroll. */
	.dt-details-head,
	.dt-details-actions {
		position: sticky;
		display: flex;
		background: var(--_solid);
	}
	.dt-details-head {
		top: 0;
		align-items: start;
		gap: 12px;
		margin-inline-end: -6px;
		box-shadow: 0 -16px var(--_solid);
	}
	.dt-details-color {
		flex: none;
		width: 12px;
		height: 12px;
		margin: calc(var(--_target) / 2 - 6px) 2px 0;
		border-radius: 4px;
		background: var(--_edge);
		forced-color-adjust: none;
	}
	.dt-details-title {
		flex: 1;
		max-height: 40dvh;
		padding-top: calc(var(--_target) / 2 - 0.625em);
		overflow: auto;
		font-size: 1.35em;
		font-weight: 600;
		line-height: 1.25;
		letter-spacing: -0.01em;
		overflow-wrap: anywhere;

		&[data-status='cancelled'] {
			color: var(--_text-2);
			text-decoration: line-through;
		}
	}
	.dt-details-subtitle,
	.dt-details-badges,
	.dt-details-extra {
		padding-inline-start: 28px;
		overflow-wrap: anywhere;
	}
	.dt-details-subtitle {
		margin-top: -8px;
	}
	.dt-details-subtitle,
	.dt-details-quiet {
		color: var(--_text-2);
	}
	.dt-details-badges {
		display: flex;
		flex-wrap: wrap;
		gap: 4px;
	}
	.dt-details-badge {
		padding: 1px 8px;
		border: 1px solid transparent;
		border-radius: 1em;
		background: color-mix(in srgb, var(--_edge) 16%, transparent);
		font-size: 0.92em;
		font-weight: 500;

		&.dt-full {
			background: var(--_text);
			color: var(--_solid);
		}
		&[data-status]::first-letter {
			text-transform: uppercase;
		}
		&[data-status='tentative'] {
			border: 1px dashed var(--_text-2);
			background: none;
		}
		&[data-status='cancelled'] {
			background: color-mix(in srgb, var(--_danger) 9%, transparent);
			color: var(--_danger-text);
		}
	}
	.dt-details-row {
		display: flex;
		gap: 12px;
		padding-top: 4px;
		line-height: 1.45;
	}
	.dt-details-icon {
		display: flex;
		align-items: center;
		height: 1.45em;
		color: var(--_text-2);
	}
	.dt-details-text {
		flex: 1;
		min-width: 0;
		overflow-wrap: anywhere;
	}
	.dt-details-days {
		font-weight: 500;
	}
	.dt-details-actions {
		bottom: 0;
		gap: 8px;
		padding-top: 8px;
		box-shadow: 0 16px var(--_solid);
	}
	.dt-details-action.dt-details-action {
		all: unset;
		box-sizing: border-box;
		display: grid;
		flex: 1;
		place-items: center;
		min-height: max(36px, var(--_target));
		padding: 4px 14px;
		border: 1px solid transparent;
		border-radius: var(--_control-radius);
		background: var(--_accent);
		color: var(--_btn-text);
		font-weight: 600;
		overflow-wrap: anywhere;
		cursor: pointer;

		&:focus-visible {
			outline: 2px solid var(--_accent-text);
			outline-offset: 2px;
		}
		&[data-status='cancelled'] {
			border-color: var(--_border-day);
			background: none;
			color: inherit;
		}
	}
</style>
