<script lang="ts">
	import { page } from '$app/state';
	import type { Snippet } from 'svelte';
	import '../app.css';
	import { examples, folderOf } from './nav.js';
	import SiteHeader from './site/SiteHeader.svelte';

	let { children }: { children: Snippet } = $props();

	const example = $derived(
		examples.find(
			(one) =>
				page.params.folder === folderOf(one) || (one.path !== '/' && one.path === page.url.pathname)
		)
	);
</script>

<div class:example>
	<SiteHeader {example} />
	<main id="content">{@render children()}</main>
</div>

<style>
	main {
		padding: 0 var(--gutter) var(--gutter);
	}

	/* An example's name and tabs take a second row. */
	@media (width < 720px) {
		.example {
			--header-height: 96px;
		}
	}
</style>
