<!-- @component The views as a native `<select>`, for the toolbar on phones. -->
<script lang="ts">
	import Icon from '../../ui/controls/Icon.svelte';
	import type { CalendarView } from '../../ui/context/props.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { GRANULARITIES, labelOfView } from './view-label.js';

	const { engine, props: given } = getCalendarContext();
	const { display, view } = engine;
	const views = $derived(
		GRANULARITIES.flatMap((period) =>
			(given.views ?? []).filter(({ granularity }) => granularity === period)
		)
	);

	function nameOf(one: CalendarView): string {
		const period = display.labels[one.granularity];
		const hasPeers = views.some((other) => other !== one && other.granularity === one.granularity);
		const kind = labelOfView(one, display.labels);
		return hasPeers && kind !== period ? `${period} · ${kind}` : period;
	}
</script>

{#if views.length > 1}
	<div class="dt-view-menu">
		{display.labels[view.granularity]}<Icon name="down" size={12} />
		<!-- Without `autocomplete`, Firefox restores the last choice on reload and fires no `change`. -->
		<select
			class="dt-view-select"
			autocomplete="off"
			aria-label={display.labels.view}
			onchange={({ currentTarget }) => view.setView(currentTarget.value)}
		>
			{#each views as one (one.id)}
				<option class="dt-view-option" value={one.id} selected={one === view.current}>
					{nameOf(one)}
				</option>
			{/each}
		</select>
	</div>
{/if}

<style>
	.dt-view-menu {
		position: relative;
		display: flex;
		flex: none;
		align-items: center;
		gap: 3px;
		min-height: var(--_target);
		padding-inline: 8px;
		border-radius: var(--_control-radius);
		font-weight: 500;
	}
	.dt-view-menu:has(:focus-visible) {
		outline: 2px solid var(--_accent-text);
		outline-offset: -2px;
	}
	/* The select is invisible and covers the short label. iOS zooms in on text under 16px. */
	.dt-view-select.dt-view-select {
		all: unset;
		position: absolute;
		inset: 0;
		font-size: max(16px, 1rem);
		opacity: 0;
		cursor: pointer;
	}
	.dt-view-option {
		background: var(--_solid);
		color: var(--_text);
	}
</style>
