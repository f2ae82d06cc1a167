<!-- @component A card for each example, with the picture that `npm run screenshots` took of it. -->
<script lang="ts">
	import { resolve } from '$app/paths';
	import { folderOf, type Example } from '../nav.js';

	let { examples, level }: { examples: Example[]; level: 2 | 3 } = $props();

	const pictures = import.meta.glob<string>('./pictures/*.webp', {
		query: '?no-inline',
		import: 'default',
		eager: true
	});

	const pictureOf = (example: Example, scheme: string): string | undefined =>
		pictures[`./pictures/${folderOf(example) || 'front-page'}-${scheme}.webp`];
</script>

<ul>
	{#each examples as example (example.path)}
		{@const light = pictureOf(example, 'light')}
		<li>
			<picture>
				{#if light}
					<source media="(prefers-color-scheme: dark)" srcset={pictureOf(example, 'dark')} />
					<img src={light} alt="" loading="lazy" />
				{/if}
			</picture>
			<div>
				<svelte:element this={`h${level}`} class="name">
					<a href={resolve(example.path)}>{example.label}</a>
				</svelte:element>
				<a
					class="source"
					href={resolve('/source/[...folder]', { folder: folderOf(example) })}
					aria-label="Source of {example.label}"
				>
					Source
				</a>
			</div>
			<p>{example.about}</p>
		</li>
	{/each}
</ul>

<style>
	ul {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr));
		gap: 36px 24px;
		margin: 0;
		padding: 0;
		list-style: none;
	}

	li {
		position: relative;
	}

	picture {
		display: block;
		aspect-ratio: 16 / 10;
		overflow: hidden;
		border: 1px solid var(--line);
		border-radius: 12px;
		background: var(--panel);
	}

	li:hover picture {
		border-color: color-mix(in srgb, var(--accent) 55%, var(--line));
	}

	img {
		display: block;
		inline-size: 100%;
	}

	div {
		display: flex;
		align-items: baseline;
		justify-content: space-between;
		margin-block-start: 10px;
	}

	.name {
		margin: 0;
		font-size: 15px;
		font-weight: 560;
	}

	a {
		color: inherit;
		text-decoration: none;
	}

	.name a::after {
		content: '';
		position: absolute;
		inset: 0;
	}

	.source {
		position: relative;
		padding: 4px 0 4px 12px;
		color: var(--muted);
		font-size: 13px;
	}

	.source:hover {
		color: var(--accent);
	}

	p {
		margin: 0;
		color: var(--muted);
		font-size: 14px;
	}
</style>
