<script lang="ts">
	import { asset, resolve } from '$app/paths';
	import { page } from '$app/state';
	import type { Example } from '../nav.js';
	import ExampleTabs from './ExampleTabs.svelte';

	let { example }: { example?: Example } = $props();

	const LINKS = [
		{ path: '/docs', label: 'Docs' },
		{ path: '/examples', label: 'Examples' },
		{ path: '/playground', label: 'Playground' }
	] as const;

	const isReading = $derived(/^\/(docs|source)\b/.test(page.url.pathname));
</script>

<header class:reading={isReading} class:centred={!example}>
	<a class="skip" href="#content">Skip to the content</a>
	<a class="brand" href={resolve('/')}>
		<img src={asset('/favicon.svg')} alt="" width="22" height="22" />
		Daytide
	</a>
	{#if example}<div class="example"><ExampleTabs {example} /></div>{/if}
	<nav aria-label="Site">
		{#each LINKS as { path, label } (path)}
			<a href={resolve(path)} aria-current={page.url.pathname.startsWith(path) || undefined}>
				{label}
			</a>
		{/each}
	</nav>
</header>

<style>
	header {
		display: grid;
		grid-template: 52px / auto minmax(0, 1fr) auto;
		align-items: center;
		block-size: var(--header-height);
		padding-inline: 20px;
		font-size: 13.5px;
		white-space: nowrap;
	}

	.centred {
		padding-inline: max(20px, 50% - var(--measure) / 2);
	}

	.reading {
		position: sticky;
		inset-block-start: 0;
		z-index: 2;
		background: var(--page);
		box-shadow: 0 1px var(--line);
	}

	a {
		border-radius: 7px;
		color: var(--muted);
		text-decoration: none;
	}

	.skip {
		position: fixed;
		inset: 8px auto auto 8px;
		z-index: 3;
		padding: 8px 12px;
		background: var(--ink);
		color: var(--page);

		&:not(:focus) {
			translate: 0 -60px;
		}
	}

	.brand {
		display: flex;
		align-items: center;
		gap: 8px;
		color: var(--ink);
		font-size: 16px;
		font-weight: 620;
		letter-spacing: -0.02em;
	}

	.example {
		margin-inline-start: 16px;
		padding-inline-start: 16px;
		border-inline-start: 1px solid var(--line);
	}

	nav {
		--room: clamp(6px, 1.6vw, 12px);
		display: flex;
		grid-area: 1 / 3;
		margin-inline-end: calc(-1 * var(--room));
	}

	nav a {
		padding: 12px var(--room);
		font-weight: 500;
		outline-offset: -4px;
	}

	nav a:hover,
	nav a[aria-current] {
		color: var(--ink);
	}

	@media (width < 720px) {
		.reading {
			position: static;
		}

		.example {
			grid-area: 2 / 1 / 3 / 4;
			align-self: start;
			margin: 0;
			padding: 0;
			border: 0;
		}
	}

	@media print {
		header {
			display: none;
		}
	}
</style>
