<!-- @component An example's heading, over a calendar that fills the rest of the window. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	let { title, about, children }: { title: string; about: string; children: Snippet } = $props();
</script>

<svelte:head>
	<title>Daytide: {title}</title>
	<meta name="description" content={about} />
</svelte:head>

<div class="workspace">
	<header>
		<h1>{title}</h1>
		<p>{about}</p>
	</header>
	{@render children()}
</div>

<style>
	.workspace {
		display: grid;
		grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
		gap: 12px;
		block-size: max(620px, 100dvh - var(--header-height) - var(--gutter));
	}

	h1 {
		margin: 0;
		font-size: 20px;
	}

	p {
		margin: 2px 0 0;
		color: var(--muted);
	}
</style>
