<!-- @component A day's header in a timeline, with buttons for the events outside the visible hours. -->
<script lang="ts">
	import { DAY_MINUTES, type Day } from '../../core/day.js';
	import { groupByDay } from '../../layout/by-day.js';
	import { layoutDay } from '../../layout/day-boxes.js';
	import { gridLines } from '../../layout/time-scale.js';
	import { placeOnTrack, type Track } from '../../layout/track.js';
	import DayHeading from '../../ui/grid/DayHeading.svelte';
	import Icon from '../../ui/controls/Icon.svelte';
	import MoreEvents from '../../ui/events/MoreEvents.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';

	let { day, track }: { day: Day; track: Track } = $props();

	const LABEL_ROOM = 44;
	const context = getCalendarContext();
	const { engine } = context;
	const { display } = engine;
	const { scale, zone } = $derived(track);
	const marks = $derived.by(() => {
		const { major } = gridLines(scale, context.appearance.slotDuration);
		const gap = scale.offsetOf(major[1] ?? scale.to) - scale.offsetOf(major[0]);
		return major.filter(
			(minute, index) =>
				index % Math.ceil(LABEL_ROOM / gap) === 0 &&
				(!index || scale.length - scale.offsetOf(minute) >= LABEL_ROOM)
		);
	});
	const { earlier, later } = $derived.by(() => {
		const events = scale.to - scale.from < DAY_MINUTES ? engine.gridEvents : [];
		const own = groupByDay(events, [day], zone, 0, engine.limits.dayStart).get(day) ?? [];
		const unseen = own.filter((event) => !placeOnTrack(event, track));
		return layoutDay(unseen, day, zone, scale);
	});
</script>

<div class="dt-head-day">
	<div class="dt-head-name">
		<DayHeading {day} />
		{#if earlier.length}
			<MoreEvents {day} at="first" events={() => earlier}>
				<Icon name="previous" size={11} /><bdi class="dt-phrase">
					{display.labels.nEarlier(earlier.length)}
				</bdi>
			</MoreEvents>
		{/if}
		{#if later.length}
			<MoreEvents {day} at="last" events={() => later}>
				<bdi class="dt-phrase">{display.labels.nLater(later.length)}</bdi><Icon
					name="next"
					size={11}
				/>
			</MoreEvents>
		{/if}
	</div>
	<div class="dt-head-hours" aria-hidden="true">
		{#each marks as minute (minute)}
			{@const text = display.formats.time(minute, true)}
			<span
				class="dt-head-hour"
				style:inset-inline-start="{(scale.offsetOf(minute) / scale.length) * 100}%"
			>
				{#if context.props.timeLabel}
					{@render context.props.timeLabel({ hour: (minute / 60) % 24, text })}
				{:else}{text}{/if}
			</span>
		{/each}
	</div>
</div>

<style>
	.dt-head-day {
		--_line: 26px;
		flex: 1 1 0;
		min-width: 0;
		overflow: clip;
	}
	:global([data-mobile]) .dt-head-day {
		--_line: 32px;
	}
	.dt-head-day:not(:first-child) {
		box-shadow: inset calc(var(--_forward) * 1px) 0 var(--_border-day);
	}
	.dt-head-name {
		position: sticky;
		inset-inline-start: var(--_side);
		display: flex;
		align-items: center;
		gap: 6px;
		width: max-content;
		padding: 6px 10px 2px;
	}
	.dt-head-hours {
		position: relative;
		height: 20px;
	}
	.dt-head-hour {
		position: absolute;
		bottom: 0;
		padding-inline-start: 5px;
		border-inline-start: 1px solid var(--_border);
		color: var(--_text-3);
		font-size: max(11px, 0.6875rem);
		line-height: max(20px, 1.25rem);
		unicode-bidi: plaintext;
		white-space: nowrap;
	}
</style>
