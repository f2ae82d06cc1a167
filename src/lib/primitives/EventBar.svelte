<!-- @component An event on one line, across the columns of a row of days. -->
<script lang="ts">
	import type { TimelineEvent } from '../core/event.js';
	import { isLong } from '../core/span.js';
	import type { Bar } from '../layout/lanes.js';
	import { getStage } from '../stage/stage.svelte.js';
	import { titleOf } from '../stage/wording.js';
	import EventBlock from './EventBlock.svelte';

	interface Props {
		bar: Bar<TimelineEvent>;
		/** How many columns the row has. */
		columns: number;
		draft?: boolean;
	}

	let { bar, columns, draft }: Props = $props();

	const { display } = getStage().engine;
	const { event, from, to, lane, starts, ends } = $derived(bar);
	const dot = $derived(!isLong(event) && to - from === 1 && starts && ends);
	const place = $derived(
		`top:calc(var(--_lane) * ${lane});inset-inline-start:calc(${(from / columns) * 100}% + 2px);` +
			`width:calc(${((to - from) / columns) * 100}% - 4px);`
	);
</script>

<EventBlock {event} shape={dot ? 'dot' : 'bar'} {place} {starts} {ends} {draft}>
	{#if !event.allDay && starts}
		<span class={['dt-bar-time', dot && 'dt-dotted']}>
			{display.formats.time(display.zone.minuteOf(+event.start), true)}
		</span>
	{/if}
	<span class="dt-bar-title">{titleOf(event, display)}</span>
	{#if event.subtitle && !dot}<span class="dt-bar-subtitle">{event.subtitle}</span>{/if}
</EventBlock>

<style>
	.dt-bar-title,
	.dt-bar-subtitle {
		min-width: 0;
		overflow: clip;
		font-weight: 600;
		text-overflow: ellipsis;
	}
	.dt-bar-subtitle {
		flex: 1 1 0;
		font-weight: 400;
	}
	.dt-bar-time {
		flex: none;
		font-size: 11px;
	}
	.dt-dotted {
		padding-inline-start: 5px;
		border-inline-start: 3px solid var(--_edge);
		color: var(--_text-2);
		line-height: 12px;
	}
	.dt-dotted + .dt-bar-title {
		font-weight: 500;
	}
</style>
