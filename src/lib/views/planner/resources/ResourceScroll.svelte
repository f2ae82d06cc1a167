<!-- @component The sticky hour gutter of a planner with resources. It also manages horizontal scrolling. -->
<script lang="ts">
	import { untrack, type Snippet } from 'svelte';
	import { observeSize } from '../../../ui/scroll/observe-size.js';
	import { HorizontalScroll } from '../../../ui/scroll/horizontal-scroll.svelte.js';
	import { getCalendarContext } from '../../../ui/context/context.js';
	import type { ResourceGrid } from './resource-grid.svelte.js';
	import './resources.css';

	let { grid, gutter, children }: { grid: ResourceGrid; gutter: number; children: Snippet } =
		$props();

	const { display, view } = getCalendarContext().engine;
	const focusAt = $derived(view.days.findIndex((day) => day >= view.focus) / view.days.length);
	const hasDays = $derived(view.days.length > 1);
	const place = new HorizontalScroll(display);

	function follow(hours: HTMLElement): () => void {
		const scroller = hours.closest('[data-scroller]') as HTMLElement;
		const columns = hours.nextElementSibling as HTMLElement;
		// A week is wider than the screen, so going to a day must also scroll to it.
		$effect.pre(() => {
			void view.visit;
			place.goTo(focusAt);
		});
		// A single day keeps its scroll offset in pixels, so that a group expands and collapses in
		// place.
		$effect.pre(() => (hasDays ? place.hold(columns) : undefined));
		const stops = [
			observeSize(scroller, () => (grid.room = scroller.clientWidth - gutter)),
			untrack(() => grid.virtualizer.follow(columns, true, () => grid.length))
		];
		return () => stops.forEach((stop) => stop());
	}
</script>

<div class="dt-gutter" {@attach follow}>{@render children()}</div>
