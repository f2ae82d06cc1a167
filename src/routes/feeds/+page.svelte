<script lang="ts">
	import { page } from '$app/state';
	import { Calendar } from 'daytide';
	import { createICalAdapter } from 'daytide/ical';
	import type { PageProps } from './$types.js';

	let { data }: PageProps = $props();

	let chosen = $state(0);
	const { path } = $derived(data.feeds[chosen]);
	const adapter = $derived(createICalAdapter({ url: path }));
</script>

<svelte:head>
	<title>Daytide: a feed for each therapist</title>
	<meta name="description" content="Each therapist subscribes to their own visits." />
</svelte:head>

<header>
	<div>
		<h1>A feed for each therapist</h1>
		<p>
			Subscribe to <a href="webcal://{page.url.host}{path}" rel="external">this address</a> on a
			phone, or
			<a href={path} rel="external" download="visits.ics">download the file</a>. The calendar below
			reads the same feed.
		</p>
	</div>
	<div role="group" aria-label="Therapist">
		{#each data.feeds as { name }, index (name)}
			<button aria-pressed={index === chosen} onclick={() => (chosen = index)}>{name}</button>
		{/each}
	</div>
</header>

<Calendar
	{adapter}
	timezone={data.timezone}
	visibleHours={[8, 18]}
	height="max(520px, 100dvh - 140px)"
/>

<style>
	header,
	[role='group'] {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		justify-content: space-between;
		gap: 8px;
	}

	header {
		margin-block-end: 10px;
	}

	h1 {
		margin: 0;
		font-size: 18px;
		font-weight: 600;
	}

	p {
		margin: 0;
		color: var(--muted);
		font-size: 13px;
	}

	a {
		color: inherit;
		text-decoration: underline;
	}

	button {
		min-block-size: 44px;
		padding-inline: 18px;
		border: 0;
		border-radius: 10px;
		background: var(--wash);
		color: inherit;
		font: inherit;
		cursor: pointer;
	}

	[aria-pressed='true'] {
		background: var(--accent);
		color: var(--page);
	}
</style>
