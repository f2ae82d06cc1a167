<script lang="ts">
	import { resolve } from '$app/paths';
	import Prose from '../../site/Prose.svelte';
	import Reader from '../../site/Reader.svelte';
	import { runExamples } from '../run-examples.js';
	import Search from '../Search.svelte';
	import type { PageProps } from './$types.js';

	let { data }: PageProps = $props();

	const name = $derived(data.name);
	const pages = $derived(data.chapters.flatMap((chapter) => chapter.pages));
	const place = $derived(pages.findIndex(({ name }) => name === data.name));
	const neighbours = $derived({ Previous: pages[place - 1], Next: pages[place + 1] });
</script>

<svelte:head>
	<title>Daytide: {data.name ? data.title : 'the manual'}</title>
	<meta name="description" content={pages[place]?.about} />
</svelte:head>

<Reader label="Manual">
	{#snippet menu()}
		{#each data.chapters as chapter (chapter.title)}
			<p>{chapter.title}</p>
			{#each chapter.pages as { name, label } (name)}
				<a
					href={resolve('/docs/[[page]]', { page: name })}
					aria-current={name === data.name ? 'page' : undefined}
				>
					{label}
				</a>
			{/each}
		{/each}
	{/snippet}

	{#snippet outline()}
		{#if data.sections.length && !data.query}
			<nav aria-label="On this page">
				<p>On this page</p>
				{#each data.sections as { id, text } (id)}<a href="#{id}">{text}</a>{/each}
			</nav>
		{/if}
	{/snippet}

	<Search query={data.query} results={data.results} />

	{#if !data.query}
		{#key name}
			<div {@attach (article) => runExamples(article, name)}><Prose html={data.html} /></div>
		{/key}
	{/if}

	<nav class="neighbours" aria-label="Previous and next page">
		{#each Object.entries(neighbours) as [side, page] (side)}
			{#if page}
				<a class:next={side === 'Next'} href={resolve('/docs/[[page]]', { page: page.name })}>
					<small>{side}</small>
					{page.label}
				</a>
			{/if}
		{/each}
	</nav>
</Reader>

<style>
	.neighbours {
		display: grid;
		grid-template-columns: 1fr 1fr;
		gap: 12px;
		margin-block-start: 56px;

		a {
			padding: 12px 16px;
			border: 1px solid var(--line);
			border-radius: 10px;
			color: inherit;
			font-weight: 500;
			text-decoration: none;
		}

		a:hover {
			background: var(--panel);
		}
	}

	.next {
		grid-column: 2;
		text-align: end;
	}

	small {
		display: block;
		color: var(--muted);
		font-size: 12px;
		font-weight: 400;
	}
</style>
