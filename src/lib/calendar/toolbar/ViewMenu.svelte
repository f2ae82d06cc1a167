<!-- @component Every view in the system's own menu, for a header with no room for pills. -->
<script lang="ts">
	import Icon from '../../ui/controls/Icon.svelte';
	import type { CalendarView } from '../../ui/context/props.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { GRANULARITIES, labelOfView } from './view-label.js';

	const context = getCalendarContext();
	const { display, view } = context.engine;
	const views = $derived(
		GRANULARITIES.flatMap((period) =>
			(context.props.views ?? []).filter(({ granularity }) => granularity === period)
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
		<!-- Firefox would else restore the last choice on a reload, and no change is heard. -->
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
	/* Unseen over the short label; under 16px, iOS would zoom the page to it. */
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
