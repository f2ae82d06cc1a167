<script lang="ts">
	import type { Snippet } from 'svelte';
	import '../app.css';
	import SiteHeader from './SiteHeader.svelte';

	let { children }: { children: Snippet } = $props();
</script>

<SiteHeader />
<main>{@render children()}</main>

<style>
	main {
		padding: 0 var(--gutter) var(--gutter);
	}
</style>
