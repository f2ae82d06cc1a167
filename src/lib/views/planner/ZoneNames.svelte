<!-- @component Labels a planner's two hour axes, and marks the days on which the zones' offset differs. -->
<script lang="ts">
	import { MINUTE_MS, type Day } from '../../core/day.js';
	import { dateFormatter } from '../../core/intl.js';
	import type { Zone } from '../../core/zone.js';
	import { getCalendarContext } from '../../ui/context/context.js';

	/** The axes are drawn for `axisDay`. */
	let { zones, days, axisDay }: { zones: Zone[]; days: Day[]; axisDay: Day } = $props();

	const MAX_LETTERS = 8;
	const { display } = getCalendarContext().engine;

	const noonOf = (day: Day): number => display.zone.instantAt(day, 720);
	const offsetOn = (day: Day): number =>
		zones[0].toWall(noonOf(day)) - zones[1].toWall(noonOf(day));
	/** The minutes to add to the second axis on each day, as the zones may change clocks on different days. */
	const shifts = $derived(days.map((day) => (offsetOn(day) - offsetOn(axisDay)) / MINUTE_MS));

	function shortName({ name }: Zone, day: Day): string {
		const options = { timeZone: name, timeZoneName: 'short' } as const;
		const parts = dateFormatter(display.formats.locale, options).formatToParts(noonOf(day));
		const text = parts.find(({ type }) => type === 'timeZoneName')?.value ?? name;
		// Some languages spell out "Greenwich", for which the axis has no room.
		return text.length > MAX_LETTERS ? (/[+−-][\p{Nd}:.]+/u.exec(text)?.[0] ?? text) : text;
	}
</script>

<div class="dt-zones">
	{#each zones as zone, index (index)}<span class="dt-zone" title={zone.name}>
			<bdi dir="ltr">{shortName(zone, axisDay)}</bdi>
		</span>{/each}
	{#each shifts as shift, index (index)}
		<span class="dt-zone-shift">
			{#if shift}
				<bdi dir="ltr">{shortName(zones[0], days[index])}</bdi>
				<bdi class="dt-phrase">
					{shift > 0 ? '+' : '−'}{display.formats.duration(Math.abs(shift))}
				</bdi>
			{/if}
		</span>
	{/each}
</div>

<style>
	.dt-zones {
		display: flex;
		margin-top: -4px;
		color: var(--_text-3);
		font-size: max(10px, 0.625rem);
		line-height: max(14px, 0.875rem);
	}
	.dt-zone-shift {
		flex: 1 1 0;
		min-width: 0;
		color: var(--_accent-text);
		font-weight: 600;
		text-align: center;
	}
	.dt-zone {
		flex: 0 0 calc(var(--_gutter) / 2);
		min-width: 0;
		padding-block-end: 2px;
		padding-inline-end: 7px;
		text-align: end;
		white-space: nowrap;
	}
</style>
