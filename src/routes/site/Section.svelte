<script lang="ts">
	import type { Snippet } from 'svelte';

	interface Props {
		title: string;
		lead: string;
		level?: 1 | 2;
		children: Snippet;
	}

	let { title, lead, level = 2, children }: Props = $props();
</script>

<section class:first={level === 1}>
	<svelte:element this={`h${level}`} class="title">{title}</svelte:element>
	<p>{lead}</p>
	{@render children()}
</section>

<style>
	section {
		max-inline-size: var(--measure);
		margin: clamp(64px, 9vw, 120px) auto 0;
		padding-inline: var(--inset);
	}

	.first {
		margin-block-start: clamp(24px, 4vw, 56px);
	}

	.title {
		margin: 0;
		font-size: clamp(27px, 3.2vw, 38px);
		font-weight: 600;
		line-height: 1.15;
		letter-spacing: -0.03em;
		text-wrap: balance;
	}

	p {
		max-inline-size: 36em;
		margin: 12px 0 clamp(24px, 3vw, 40px);
		color: var(--muted);
		font-size: clamp(15px, 1.4vw, 17px);
		text-wrap: pretty;
	}
</style>
