<!-- @component Draws a view once its code has arrived, or offers to fetch it again. -->
<script lang="ts">
	import type { Component } from 'svelte';
	import { getCalendarContext } from '../ui/context/context.js';

	let { load, given }: { load: () => Promise<{ default: Component }>; given: object } = $props();

	const { display, notices } = getCalendarContext().engine;
	let View = $state.raw<Component>();
	let hasFailed = $state(false);

	$effect(() => {
		if (hasFailed) {
			const retry = (): unknown => (hasFailed = false);
			return notices.post({ kind: 'problem', message: display.labels.featureFailed, retry });
		}
		load().then(
			(module) => (View = module.default),
			() => (hasFailed = true)
		);
	});
</script>

{#if View}
	<View {...given} />
{:else if !hasFailed}
	<div class="dt-loading" role="progressbar" aria-label={display.labels.loading}></div>
{/if}
