<!-- @component The heatmap's legend, with the most busy time that each shade stands for. -->
<script lang="ts">
	import { getCalendarContext } from '../../ui/context/context.js';

	const { display } = getCalendarContext().engine;
</script>

<div class="dt-heat-legend">
	{#each [0, 1, 2, 3, 4] as level (level)}
		<span class="dt-heat-key">
			<span class="dt-heat-swatch" data-level={level}></span>
			<bdi class="dt-phrase">
				{level ? display.formats.duration(level * 15) : display.labels.free}
			</bdi>
		</span>
	{/each}
</div>

<style>
	.dt-heat-legend {
		display: flex;
		flex-wrap: wrap;
		justify-content: end;
		gap: 2px 12px;
		padding: 8px 16px 10px;
		color: var(--_text-2);
		font-size: max(11px, 0.6875rem);
	}
	.dt-heat-key {
		display: flex;
		align-items: center;
		gap: 4px;
	}
	.dt-heat-swatch {
		width: 12px;
		height: 12px;
		border-radius: 3px;
		background: var(--_heat);
		forced-color-adjust: none;
	}
	:global(:is(.dt-heat-swatch, .dt-heat-cell)) {
		--_heat: var(--_hm-empty);

		&[data-level='1'] {
			--_heat: var(--_hm-low);
		}
		&[data-level='2'] {
			--_heat: var(--_hm-mid);
		}
		&[data-level='3'] {
			--_heat: var(--_hm-high);
		}
		&[data-level='4'] {
			--_heat: var(--_hm-max);
		}
	}
</style>
