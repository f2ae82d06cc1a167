<!-- @component A cell of a month: its date, and the way to the events that do not fit. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import type { TimelineEvent } from '../../core/event.js';
	import { dayAttributes } from '../../ui/grid/day-attributes.js';
	import DayHeading from '../../ui/grid/DayHeading.svelte';
	import MoreEvents from '../../ui/events/MoreEvents.svelte';
	import { getStage } from '../../ui/context/context.svelte.js';

	interface Props {
		day: Day;
		/** How many of its events are not drawn. */
		hidden: number;
		compact: boolean;
		events: () => TimelineEvent[];
	}

	let { day, hidden, compact, events }: Props = $props();

	const stage = getStage();
	const { display, view } = stage.engine;
	const { formats, labels } = $derived(display);
	const outside = $derived(day < view.period.start || day >= view.period.end);
	// On a phone the date lists its day, as the chips there are too small to read in full.
	const listed = $derived(stage.mobile && !stage.props.dayHeader ? events().length : 0);
	const more = $derived(compact ? formats.digits(`+${hidden}`) : labels.nMore(hidden));
</script>

{#snippet date()}
	{#if stage.props.showDates !== false}
		<span class="dt-date" aria-current={day === display.today ? 'date' : undefined}>
			{formats.dateNumber(day)}
		</span>
	{/if}
{/snippet}

<div
	class="dt-cell"
	data-part="day"
	data-outside={outside ? '' : undefined}
	{...dayAttributes(day, stage)}
>
	{#if listed}
		<MoreEvents {day} {events}>
			<span
				class="dt-lists"
				role="img"
				aria-label="{formats.day(day, 'spoken')}, {labels.nEvents(listed)}"
			>
				{@render date()}
				{#if hidden}<span class="dt-more"><bdi class="dt-phrase">{more}</bdi></span>{/if}
			</span>
		</MoreEvents>
	{:else}
		{#if stage.props.dayHeader}<DayHeading {day} />{:else}{@render date()}{/if}
		{#if hidden}<div class="dt-more">
				<MoreEvents {day} {events}><bdi class="dt-phrase">{more}</bdi></MoreEvents>
			</div>{/if}
	{/if}
</div>

<style>
	.dt-cell {
		position: relative;
		display: flex;
		align-items: start;
		justify-content: center;
		overflow: clip;
	}
	.dt-cell + :global(.dt-cell) {
		border-inline-start: 1px solid var(--_border);
	}
	.dt-cell[data-outside] {
		background: color-mix(in srgb, var(--_surface) 45%, transparent);
	}
	.dt-cell[data-today] {
		background: var(--_today-bg);
	}
	.dt-cell[data-selected] {
		background: var(--_accent-dim);
	}
	.dt-cell[data-disabled] {
		background: repeating-linear-gradient(135deg, var(--_border) 0 1px, var(--_surface) 1px 7px);
		cursor: not-allowed;

		@media (forced-colors: active) {
			outline: 1px dashed GrayText;
			outline-offset: -4px;
		}
	}
	.dt-date {
		display: block;
		min-width: 22px;
		margin-top: 3px;
		padding-inline: 3px;
		border-radius: 11px;
		color: var(--_text);
		font-size: 12px;
		font-weight: 600;
		line-height: 22px;
		text-align: center;
	}
	.dt-cell:is([data-past], [data-outside], [data-disabled]) .dt-date {
		color: var(--_text-3);
	}
	.dt-cell[data-outside] .dt-date {
		font-weight: 400;
	}
	.dt-cell[data-part] .dt-date[aria-current] {
		background: var(--_accent);
		color: var(--_btn-text);

		@media (forced-colors: active) {
			outline: 2px solid Highlight;
		}
	}
	.dt-more {
		position: absolute;
		inset: calc(var(--_heading) + var(--_lane) * var(--_more)) 2px auto;
		display: grid;
	}
	.dt-cell > :global(.dt-button.dt-button[data-look]) {
		flex: 1;
		align-items: start;
		justify-content: center;
		height: var(--_heading);
	}
	.dt-lists > .dt-more {
		bottom: 0;
		line-height: var(--_line);
		text-align: center;
	}
</style>
