<!-- @component An example's name, and the switch between the example and its source. -->
<script lang="ts">
	import { resolve } from '$app/paths';
	import { page } from '$app/state';
	import { folderOf, type Example } from '../nav.js';

	let { example }: { example: Example } = $props();

	const isLive = $derived(page.url.pathname === example.path);
</script>

<nav aria-label="Example">
	<span>{example.label}</span>
	<div>
		<a href={resolve(example.path)} aria-current={isLive ? 'page' : undefined}>Live</a>
		<a
			href={resolve('/source/[...folder]', { folder: folderOf(example) })}
			aria-current={isLive ? undefined : 'page'}
		>
			Source
		</a>
	</div>
</nav>

<style>
	nav {
		display: flex;
		align-items: center;
		gap: 14px;
		font-weight: 500;

		@media (width < 720px) {
			justify-content: space-between;
		}
	}

	div {
		display: flex;
		padding: 2px;
		border-radius: 8px;
		background: var(--wash);
	}

	a {
		padding: 3px 12px;
		border-radius: 6px;
		color: var(--muted);
		font-size: 12.5px;
		line-height: 20px;
		text-decoration: none;

		@media (width < 720px) {
			padding-block: 6px;
		}
	}

	a:hover,
	a[aria-current] {
		color: var(--ink);
	}

	a[aria-current] {
		background: var(--page);
		box-shadow: 0 1px 2px #0002;
	}
</style>
