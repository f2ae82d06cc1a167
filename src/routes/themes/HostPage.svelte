<!-- @component A mock page in one of the designs, around its content. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import './designs.css';
	import type { Design } from './designs.js';

	let { design, children }: { design: Design; children: Snippet } = $props();
</script>

<section class="host {design.id}" aria-label="Mock page">
	<div class="masthead">
		<h2>{design.heading}</h2>
		<a class="link" href="#mock-content">{design.link}</a>
		<button class="action" type="button">{design.action}</button>
	</div>
	<div class="card" id="mock-content">{@render children()}</div>
</section>

<style>
	.host {
		min-inline-size: 0;
		padding: clamp(10px, 2.4vw, 32px);
		border-radius: 16px;
	}

	/* These defaults have no specificity, so that a design's rules win. */
	:global {
		:where(.host) {
			/* A mock page must not inherit the site's brand colour. */
			--accent: initial;
			color-scheme: light;
		}
		:where(.host) .masthead {
			display: flex;
			flex-wrap: wrap;
			align-items: center;
			gap: 10px 20px;
			margin-block-end: 22px;
		}
		:where(.host) h2 {
			flex: 1 1 260px;
			margin: 0;
			font-size: clamp(22px, 2.6vw, 32px);
			line-height: 40px;
		}
		:where(.host) .link {
			color: inherit;
			text-underline-offset: 3px;
		}
		:where(.host) .action {
			padding: 9px 18px;
			border: 0;
			border-radius: 8px;
			font: inherit;
			font-weight: 600;
		}
		:where(.host) .card {
			border-radius: 12px;
		}
	}
</style>
