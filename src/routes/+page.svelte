<script lang="ts">
	import { Calendar, type EventInput } from 'daytide';
	import { createDemoAdapter } from './demo-adapter.js';

	const adapter = createDemoAdapter();

	let calendar: ReturnType<typeof Calendar>;

	function create(slot: EventInput): void {
		// The calendar itself shows a failed save.
		calendar.engine.events.add({ ...slot, title: 'New event' }).catch(() => {});
	}
</script>

<svelte:head>
	<title>Daytide: the calendar for Svelte 5</title>
	<meta name="description" content="An editable calendar for Svelte 5 that suits your page." />
</svelte:head>

<h1>Daytide demo: a design studio's calendar</h1>

<Calendar
	bind:this={calendar}
	{adapter}
	height="calc(100dvh - var(--header-height) - var(--gutter))"
	oneventcreate={create}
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
