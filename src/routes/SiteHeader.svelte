<script lang="ts">
	import { asset, resolve } from '$app/paths';
	import { page } from '$app/state';
	import { nav } from './nav.js';

	/** Scrolls the link of the present page into sight, where the links do not all fit. */
	function revealCurrent(links: HTMLElement): void {
		const link = links.children[nav.findIndex(({ path }) => path === page.url.pathname)];
		if (!(link instanceof HTMLElement)) return;
		links.scrollLeft = link.offsetLeft - (links.clientWidth - link.offsetWidth) / 2;
	}
</script>

<header>
	<a class="brand" href={resolve('/')}>
		<img src={asset('/favicon.svg')} alt="" width="24" height="24" />
		Daytide
	</a>
	<p>The calendar for Svelte 5</p>
	<nav aria-label="Site" {@attach revealCurrent}>
		{#each nav as { path, label } (path)}
			<a href={resolve(path)} aria-current={page.url.pathname === path ? 'page' : undefined}>
				{label}
			</a>
		{/each}
	</nav>
	<code>npm install daytide</code>
</header>

<style>
	header {
		display: flex;
		align-items: center;
		gap: 14px;
		block-size: var(--header-height);
		padding-inline: var(--gutter);
		font-size: 13px;
		white-space: nowrap;
	}

	a {
		color: var(--muted);
		text-decoration: none;
	}

	.brand {
		display: flex;
		flex: none;
		align-items: center;
		gap: 8px;
		color: var(--ink);
		font-size: 16px;
		font-weight: 650;
		letter-spacing: -0.02em;
	}

	p {
		margin: 0;
		color: var(--muted);
	}

	/* Links that do not fit fade out at the edges, which shows that they scroll. */
	nav {
		position: relative;
		display: flex;
		margin-inline-start: auto;
		padding-inline: 12px;
		overflow-x: auto;
		scroll-padding-inline: 16px;
		scrollbar-width: none;
		mask-image: linear-gradient(90deg, #0000, #000 16px calc(100% - 16px), #0000);
	}

	nav a {
		padding: 6px 10px;
		font-weight: 500;
		outline-offset: -2px;
	}

	nav a:hover,
	nav a[aria-current] {
		color: var(--ink);
	}

	code {
		padding: 5px 10px;
		border-radius: 7px;
		background: var(--wash);
		font:
			12px/1.5 ui-monospace,
			monospace;
		user-select: all;
	}

	@media (width < 1080px) {
		p,
		code {
			display: none;
		}
	}

	@media (width < 420px) {
		header {
			gap: 6px;
		}

		nav a {
			padding: 12px 5px;
			font-size: 12px;
		}
	}
</style>
