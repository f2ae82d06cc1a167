<script lang="ts">
	import { resolve } from '$app/paths';
	import { examples, folderOf } from '../../nav.js';
	import Prose from '../../site/Prose.svelte';
	import Reader from '../../site/Reader.svelte';
	import type { PageProps } from './$types.js';

	let { data }: PageProps = $props();

	const own = $derived(`${folderOf(data.example)}/`);
</script>

<svelte:head>
	<title>Daytide: the source of “{data.example.label}”</title>
	<meta name="description" content={data.example.about} />
</svelte:head>

<Reader label="Files">
	{#snippet menu()}
		<p>Files</p>
		{#each data.files as { path, id } (path)}
			<a href="#{id}">{path.startsWith(own) ? path.slice(own.length) : path}</a>
		{/each}
		<p>Examples</p>
		{#each examples as example (example.path)}
			<a
				href={resolve('/source/[...folder]', { folder: folderOf(example) })}
				aria-current={example.path === data.example.path ? 'page' : undefined}
			>
				{example.label}
			</a>
		{/each}
	{/snippet}

	<h1>{data.example.label}</h1>
	<p class="about">{data.example.about} These are the files that this site runs.</p>
	{#each data.files as { path, id, html } (path)}
		<section>
			<h2 {id}><span>src/routes/</span>{path}</h2>
			<Prose {html} />
		</section>
	{/each}
</Reader>

<style>
	h1 {
		margin: 0;
		font-size: clamp(28px, 4vw, 34px);
		font-weight: 600;
		line-height: 1.2;
		letter-spacing: -0.028em;
	}

	.about {
		margin: 12px 0 0;
		color: var(--muted);
	}

	section {
		margin-block-start: 28px;
		border: 1px solid var(--line);
		border-radius: 10px;
	}

	section :global(.shiki) {
		border-width: 1px 0 0;
		border-radius: 0 0 9px 9px;
	}

	h2 {
		margin: 0;
		padding: 10px 18px;
		font: 600 12.5px/1.6 var(--mono);
		overflow-wrap: anywhere;
	}

	span {
		color: var(--muted);
		font-weight: 400;
	}
</style>
