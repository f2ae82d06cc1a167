<script lang="ts">
	import { browser } from '$app/environment';
	import { Calendar } from 'daytide';
	import { onMount, untrack } from 'svelte';
	import type { PageData } from './$types.js';
	import { createDemoAdapter } from './demo-adapter.js';

	let { data }: { data: PageData } = $props();

	const known = untrack(() => data.known);
	const adapter = createDemoAdapter(known);

	let calendar: ReturnType<typeof Calendar>;

	onMount(() => {
		// The server guessed another zone, so what it sent only stands in for this visitor's events.
		const { events, view } = calendar.engine;
		if (view.timezone !== known.timezone && !events.loading) void events.refresh();
	});
</script>

<svelte:head>
	<title>Daytide: the calendar for Svelte 5</title>
	<meta name="description" content="An editable calendar for Svelte 5 that suits your page." />
</svelte:head>

<h1>Daytide demo: a design studio's calendar</h1>

<Calendar
	bind:this={calendar}
	{adapter}
	route={data.route}
	syncUrl
	timezone={browser ? undefined : known.timezone}
	height="calc(100dvh - var(--header-height) - var(--gutter))"
/>

<style>
	h1 {
		position: absolute;
		inline-size: 1px;
		block-size: 1px;
		margin: 0;
		overflow: hidden;
		clip-path: inset(50%);
	}
</style>
