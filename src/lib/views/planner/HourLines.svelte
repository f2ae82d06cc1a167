<!-- @component The hours down the side of a planner, each with its line across the days. -->
<script lang="ts">
	import type { Day } from '../../core/day.js';
	import { gridLines, type TimeScale } from '../../layout/time-scale.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { nowOnAxis } from '../../ui/grid/now-on-axis.js';
	import { nowLabel } from './gutter.js';

	/** The second axis is worked out for `day`; with none, only the lines are drawn. */
	let { scale, day }: { scale: TimeScale; day?: Day } = $props();

	const CLEARANCE = 13;
	const LABEL_ROOM = 22;
	const context = getCalendarContext();
	const { display, view } = context.engine;
	const { major: marks, minor } = $derived(gridLines(scale, context.appearance.slotDuration));
	const now = $derived.by(() => {
		const { day, minute, isInHours } = nowOnAxis(context.engine);
		return isInHours && view.days.includes(day) ? minute : undefined;
	});

	// The hours that have room for a label. Counting from the end keeps the first label after a
	// compressed night.
	const labelled = $derived.by(() => {
		let below = Infinity;
		return marks.toReversed().filter((minute) => {
			const offset = scale.offsetOf(minute);
			const fits = below - offset >= LABEL_ROOM + (minute === scale.from ? 4 : 0);
			if (fits) below = offset;
			return fits;
		});
	});

	const top = (minute: number): string => `${(scale.offsetOf(minute) / scale.length) * 100}%`;
	const isUnderNow = (minute: number): boolean =>
		now !== undefined && Math.abs(scale.offsetOf(minute) - scale.offsetOf(now)) < CLEARANCE;
	const isCovered = (minute: number): boolean =>
		!labelled.includes(minute) || (!context.props.timeLabel && isUnderNow(minute));
</script>

<div class="dt-hours" aria-hidden="true">
	{#each marks as minute (minute)}
		{@const text = display.formats.time(minute, true)}
		<div class={['dt-hour', minute === scale.from && 'dt-first']} style:top={top(minute)}>
			{#if day !== undefined}<span class={['dt-hour-label', isCovered(minute) && 'dt-covered']}>
					{#if context.props.timeLabel}{@render context.props.timeLabel({
							hour: (minute / 60) % 24,
							text
						})}{:else}{text}{/if}
				</span>
				{#if context.appearance.secondZone && labelled.includes(minute)}
					<span class="dt-hour-label dt-second">
						{display.formats.time(
							context.appearance.secondZone.minuteOf(display.zone.instantAt(day, minute)),
							true
						)}
					</span>
				{/if}{/if}
		</div>
	{/each}
	{#each minor as minute (minute)}
		<div class="dt-hour dt-minor" style:top={top(minute)}></div>
	{/each}
	{#if day !== undefined && now !== undefined && !context.props.timeLabel}
		<div class={['dt-hour dt-present', scale.offsetOf(now) < 8 && 'dt-first']} style:top={top(now)}>
			<span class="dt-hour-label">{nowLabel(display.formats, now)}</span>
		</div>
	{/if}
</div>

<style>
	.dt-hours {
		position: absolute;
		inset: 0;
		pointer-events: none;
	}
	.dt-hour {
		position: absolute;
		inset-inline: var(--_gutter) 0;
		border-top: 1px solid var(--_border);
	}
	.dt-minor {
		border-top-style: dotted;
	}
	.dt-first,
	.dt-present {
		border-top-width: 0;
	}
	.dt-hour-label {
		position: absolute;
		top: -8px;
		inset-inline-end: calc(100% + 7px);
		color: var(--_text-3);
		font-size: max(11px, 0.6875rem);
		line-height: max(14px, 0.875rem);
		unicode-bidi: plaintext;
		white-space: nowrap;
	}
	.dt-first > .dt-hour-label {
		top: 2px;
	}
	.dt-second {
		inset-inline-end: calc(100% + var(--_gutter) / 2 + 7px);
	}
	.dt-covered {
		opacity: 0;
	}
	.dt-present > .dt-hour-label {
		color: var(--_accent-text);
		font-size: max(10.5px, 0.65625rem);
		font-weight: 600;
	}
</style>
