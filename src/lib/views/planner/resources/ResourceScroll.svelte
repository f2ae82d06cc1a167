<!-- @component Lets a planner with resources scroll sideways, behind the hours that it holds. -->
<script lang="ts">
	import { untrack, type Snippet } from 'svelte';
	import { observeSize } from '../../../ui/scroll/observe-size.js';
	import { SidewaysPlace } from '../../../ui/scroll/horizontal-scroll.svelte.js';
	import { getStage } from '../../../ui/context/context.svelte.js';
	import type { ResourceGrid } from './resource-grid.svelte.js';

	let { grid, gutter, children }: { grid: ResourceGrid; gutter: number; children: Snippet } =
		$props();

	const { display, view } = getStage().engine;
	const focusAt = $derived(view.days.findIndex((day) => day >= view.focus) / view.days.length);
	const hasDays = $derived(view.days.length > 1);
	const place = new SidewaysPlace(display);

	function follow(hours: HTMLElement): () => void {
		const scroller = hours.closest('[data-scroller]') as HTMLElement;
		const columns = hours.nextElementSibling as HTMLElement;
		// A week is wider than the screen, so going to a day must also bring it into sight.
		$effect.pre(() => {
			void view.visits;
			place.goTo(focusAt);
		});
		// Within one day the columns keep their pixels, so a group opens and closes in place.
		$effect.pre(() => (hasDays ? place.hold(columns) : undefined));
		const stops = [
			observeSize(scroller, () => (grid.room = scroller.clientWidth - gutter)),
			untrack(() => grid.sight.follow(columns, true, () => grid.length))
		];
		return () => stops.forEach((stop) => stop());
	}
</script>

<div class="dt-gutter" {@attach follow}>{@render children()}</div>

<style>
	.dt-gutter {
		flex: none;
		width: var(--_gutter);
	}
	:global {
		/* The columns' width must not widen a page whose layout goes by its content. */
		.dt-wide {
			container-type: inline-size;
			scroll-padding-inline-start: var(--_gutter);
		}
		.dt-planner.dt-wide > :is(.dt-planner-head, .dt-planner-body) {
			width: var(--_width);
			min-width: var(--_least, 0);

			@media print {
				width: 100%;
			}
		}
		.dt-planner.dt-wide > .dt-planner-body {
			isolation: isolate;
			display: flex;
			padding: 0;
		}
		.dt-wide
			:is(.dt-gutter, .dt-corner, .dt-resource-corner, .dt-zones, .dt-strip-label, .dt-week-strip) {
			position: sticky;
			z-index: 4;
			inset-inline-start: 0;
			align-self: stretch;
			align-content: center;
			background: var(--_solid);
		}
		.dt-wide .dt-week-strip {
			width: 100cqi;
		}
		.dt-planner.dt-wide .dt-heading {
			display: flex;
			justify-content: center;
			padding-inline: 8px;
			border-inline-start: 1px solid var(--_border-day);
		}
		.dt-wide .dt-heading > .dt-day-heading {
			position: sticky;
			inset-inline: calc(var(--_gutter) + 8px) 8px;
		}
	}
</style>
