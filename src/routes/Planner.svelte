<script lang="ts">
	import { browser } from '$app/environment';
	import { Calendar } from 'daytide';
	import { onMount, untrack } from 'svelte';
	import type { PageData } from './$types.js';
	import { createDemoAdapter } from './demo-adapter.js';

	let { data }: { data: PageData } = $props();

	const known = untrack(() => data.known);
	const adapter = createDemoAdapter(known);

	const colorMap = {
		Team: '#3b82f6',
		Design: '#a855f7',
		Client: '#f97316',
		Build: '#06b6d4',
		Research: '#eab308',
		Workshop: '#f43f5e',
		Social: '#10b981'
	};

	let calendar: ReturnType<typeof Calendar>;

	onMount(() => {
		// The server assumed another time zone, so its events are only placeholders.
		const { events, view } = calendar.engine;
		if (view.timezone !== known.timezone && !events.loading) void events.refresh();
	});
</script>

<Calendar
	bind:this={calendar}
	{adapter}
	{colorMap}
	route={data.route}
	syncUrl
	elastic
	showSearch
	timezone={browser ? undefined : known.timezone}
	height="max(520px, 100svh - 120px)"
/>
