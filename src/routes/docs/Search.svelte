<!-- @component Searches the manual as the visitor types. Without scripts it is an ordinary form. -->
<script lang="ts">
	import { resolve } from '$app/paths';
	import type { SearchResult } from './search.server.js';

	let { query, results }: { query: string; results: SearchResult[] } = $props();

	const TYPING_PAUSE = 150;

	let field: HTMLInputElement;
	let timer: ReturnType<typeof setTimeout> | undefined;

	// The results replace the field's value when they arrive, unless the visitor is still typing.
	// svelte-ignore state_referenced_locally
	let text = $state(query);
	$effect(() => {
		const shown = query;
		if (document.activeElement !== field) text = shown;
	});
	$effect(() => () => clearTimeout(timer));

	function submitSoon(): void {
		clearTimeout(timer);
		timer = setTimeout(() => field.form?.requestSubmit(), TYPING_PAUSE);
	}
</script>

<form role="search" data-sveltekit-keepfocus data-sveltekit-replacestate={query ? '' : 'off'}>
	<input
		bind:this={field}
		bind:value={text}
		type="search"
		name="q"
		aria-label="Search the manual"
		placeholder="Search the manual"
		autocomplete="off"
		oninput={submitSoon}
	/>
</form>

<p role="status">
	{#if query}{results.length ? 'Best matches for' : 'Nothing in the manual matches'} “{query}”{/if}
</p>

{#if results.length}
	<ol aria-label="Search results">
		{#each results as { page, anchor, title, excerpt } (`${page}#${anchor}`)}
			<li>
				<a href="{resolve('/docs/[[page]]', { page })}#{anchor}">
					<strong>{title}</strong>
					{excerpt}
				</a>
			</li>
		{/each}
	</ol>
{/if}

<style>
	input {
		box-sizing: border-box;
		inline-size: 100%;
		padding: 9px 14px;
		border: 1px solid var(--line);
		border-radius: 10px;
		background: var(--panel);
		color: inherit;
		font: inherit;
	}

	input::placeholder,
	p {
		color: var(--muted);
	}

	p {
		margin-block: 24px 8px;
		font-size: 13.5px;
	}

	ol {
		margin: 0 -14px;
		padding: 0;
		list-style: none;
	}

	a {
		display: block;
		padding: 10px 14px;
		border-radius: 10px;
		color: var(--muted);
		font-size: 13.5px;
		overflow-wrap: anywhere;
		text-decoration: none;
	}

	a:hover {
		background: var(--panel);
	}

	strong {
		display: block;
		color: var(--ink);
		font-size: 15px;
		font-weight: 560;
	}
</style>
