<!-- @component Sets the scroll position of a server's HTML. It must be the scroller's first child. -->
<script lang="ts">
	import { getCalendarContext } from '../context/context.js';
	import { scrollTargetOf, type ScrollTarget } from './initial-scroll.svelte.js';

	/** Returns the CSS that positions the mark for a time. */
	let { place }: { place: (target: ScrollTarget) => string } = $props();

	const context = getCalendarContext();
</script>

{#if !context.size.measured}<div
		class="dt-scroll-mark"
		style={place(scrollTargetOf(context, true))}
	></div>{/if}

<style>
	.dt-scroll-mark {
		position: relative;
		height: 1px;
		margin-bottom: -1px;
		scroll-initial-target: nearest;
	}
</style>
