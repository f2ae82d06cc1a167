<script lang="ts">
	import { allViews, Calendar, presets, Settings, type PresetName } from 'daytide';
	import { createDemoAdapter } from '../demo-adapter.js';
	import { keepState } from '../keep-state.js';
	import { fields, initial, propsOf } from './fields.js';

	const adapter = createDemoAdapter();

	let values = $state(initial);
	let theme = $state<PresetName>('auto');
	keepState(
		'playground',
		() => ({ values, theme }),
		(kept) => ({ values, theme } = kept)
	);

	const settings = $derived(propsOf(values));
</script>

<svelte:head>
	<title>Daytide: playground</title>
	<meta name="description" content="Every view of the calendar, with its settings to try." />
</svelte:head>

<div class="playground">
	<div class="heading">
		<h1>Playground</h1>
		<a href="#settings">Settings</a>
	</div>
	<div class="calendar">
		<Calendar
			{...settings}
			bind:hourHeight={values.hourHeight}
			{adapter}
			views={allViews}
			theme={presets[theme]}
			height="100%"
		/>
	</div>
	<div class="settings" id="settings"><Settings {fields} bind:values bind:theme /></div>
</div>

<style>
	.playground {
		--room: calc(100dvh - var(--header-height) - var(--gutter));
		display: grid;
		grid-template: auto max(420px, var(--room) - 100px) auto / minmax(0, 1fr);
		column-gap: 16px;
	}

	.heading {
		display: flex;
		align-items: center;
		justify-content: space-between;
		padding-inline: 4px;
	}

	h1 {
		margin: 0;
		font-size: 16px;
		font-weight: 600;
	}

	a {
		padding: 11px 6px;
	}

	.settings {
		margin-block-start: 8px;
	}

	@media (width >= 1000px) {
		.playground {
			grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 300px;
			block-size: var(--room);
		}

		.calendar {
			grid-area: 1 / 1 / 3;
		}

		.settings {
			overflow-y: auto;
			scrollbar-width: thin;
		}

		a {
			display: none;
		}
	}
</style>
