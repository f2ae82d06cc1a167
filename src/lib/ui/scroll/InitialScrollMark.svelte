<!-- @component Where a scroller opens before any script has run; it goes first inside the scroller. -->
<script lang="ts">
	import { getCalendarContext } from '../context/context.js';
	import { staticScrollTarget, type ScrollTarget } from './initial-scroll.svelte.js';

	/** Gives the declarations that move the mark from the scroller's start. */
	let { place }: { place: (opening: ScrollTarget) => string } = $props();

	const context = getCalendarContext();
</script>

{#if !context.size.measured}<div
		class="dt-opening"
		style={place(staticScrollTarget(context))}
	></div>{/if}

<style>
	.dt-opening {
		position: relative;
		height: 1px;
		margin-bottom: -1px;
		scroll-initial-target: nearest;
	}
</style>
