<!-- @component Names the two hour axes of a planner. -->
<script lang="ts">
	import { dateFormatter } from '../../core/intl.js';
	import type { Zone } from '../../core/zone.js';
	import { getStage } from '../../stage/stage.svelte.js';

	let { zones, at }: { zones: Zone[]; at: number } = $props();

	const { display } = getStage().engine;

	function shortName({ name }: Zone): string {
		const parts = dateFormatter(display.formats.locale, {
			timeZone: name,
			timeZoneName: 'short'
		}).formatToParts(at);
		return parts.find(({ type }) => type === 'timeZoneName')?.value ?? name;
	}
</script>

<div class="dt-zones">
	{#each zones as zone, index (index)}<span class="dt-zone" title={zone.name}>
			{shortName(zone)}
		</span>{/each}
</div>

<style>
	.dt-zones {
		display: flex;
		width: var(--_gutter);
		margin-top: -4px;
		color: var(--_text-3);
		font-size: 10px;
		line-height: 14px;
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
