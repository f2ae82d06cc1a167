<!-- @component Where a scroller opens before any script has run; it goes first inside the scroller. -->
<script lang="ts">
	import { getStage } from '../context/context.svelte.js';
	import { staticOpening, type Opening } from './initial-scroll.svelte.js';

	/** Gives the declarations that move the mark from the scroller's start. */
	let { place }: { place: (opening: Opening) => string } = $props();

	const stage = getStage();
</script>

{#if !stage.measured}<div class="dt-opening" style={place(staticOpening(stage))}></div>{/if}

<style>
	.dt-opening {
		position: relative;
		height: 1px;
		margin-bottom: -1px;
		scroll-initial-target: nearest;
	}
</style>
