<!-- @component The card of an event that cannot be changed. -->
<script lang="ts">
	import Button from '../../ui/controls/Button.svelte';
	import Icon from '../../ui/controls/Icon.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { titleOf, whenOf } from '../../ui/events/event-text.js';
	import { wallSeriesOf } from './form.svelte.js';
	import type { Session } from './session.svelte.js';
	import { summaryOf } from './summary.js';

	let { session }: { session: Session } = $props();

	const context = getCalendarContext();
	const { display, permissions, events, resources } = context.engine;
	const { labels } = $derived(display);
	const event = $derived(events.byId(session.event.id) ?? session.event);
	const lines = $derived([
		event.subtitle,
		whenOf(event, display),
		(event.status === 'tentative' || event.status === 'cancelled') && labels[event.status],
		summaryOf(wallSeriesOf(event, context.engine), display),
		resources.byId(event.resourceId)?.label,
		event.location,
		event.tags?.join(' · ')
	]);
</script>

<div class="dt-details-head" style={context.colors.styleOf(event)}>
	<bdi class="dt-details-title">{titleOf(event, display)}</bdi>
	<Button look="icon" aria-label={labels.close} data-first onclick={session.close}>
		<Icon name="close" size={14} />
	</Button>
</div>
{#each lines.filter(Boolean) as line, index (index)}
	<div class="dt-details-line"><bdi class="dt-phrase">{line}</bdi></div>
{/each}
{#if event.description}<div class="dt-details-notes" dir="auto">{event.description}</div>{/if}
{#if event.id && permissions.canDelete(event)}
	<Button look="outline" onclick={session.remove}>{labels.delete}</Button>
{/if}

<style>
	/* Close stays in reach over long notes. */
	.dt-details-head {
		position: sticky;
		top: 0;
		display: flex;
		align-items: center;
		justify-content: space-between;
		gap: 8px;
		background: var(--_solid);
	}
	.dt-details-title {
		max-height: 40dvh;
		padding-inline-start: 10px;
		overflow: auto;
		border-inline-start: 3px solid var(--_edge);
		font-size: max(17px, 1.0625rem);
		font-weight: 600;
		overflow-wrap: anywhere;
	}
	.dt-details-line {
		color: var(--_text-2);
		overflow-wrap: anywhere;
	}
	.dt-details-notes {
		padding-top: 10px;
		border-top: 1px solid var(--_border-day);
		white-space: pre-wrap;
		overflow-wrap: anywhere;
	}
</style>
