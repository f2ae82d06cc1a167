<!-- @component Names the two hour axes of a planner. -->
<script lang="ts">
	import { dateFormatter } from '../../core/intl.js';
	import type { Zone } from '../../core/zone.js';
	import { getCalendarContext } from '../../ui/context/context.js';

	let { zones, at }: { zones: Zone[]; at: number } = $props();

	const MAX_LETTERS = 8;
	const { display } = getCalendarContext().engine;

	function shortName({ name }: Zone): string {
		const options = { timeZone: name, timeZoneName: 'short' } as const;
		const parts = dateFormatter(display.formats.locale, options).formatToParts(at);
		const text = parts.find(({ type }) => type === 'timeZoneName')?.value ?? name;
		// Some languages spell out "Greenwich", for which the axis has no room.
		return text.length > MAX_LETTERS ? (/[+−-][\p{Nd}:.]+/u.exec(text)?.[0] ?? text) : text;
	}
</script>

<div class="dt-zones">
	{#each zones as zone, index (index)}<span class="dt-zone" title={zone.name}>
			<bdi dir="ltr">{shortName(zone)}</bdi>
		</span>{/each}
</div>

<style>
	.dt-zones {
		display: flex;
		width: var(--_gutter);
		margin-top: -4px;
		color: var(--_text-3);
		font-size: max(10px, 0.625rem);
		line-height: max(14px, 0.875rem);
	}
	.dt-zone {
		flex: 1 1 0;
		min-width: 0;
		padding-block-end: 2px;
		padding-inline-end: 7px;
		text-align: end;
		white-space: nowrap;
	}
</style>
