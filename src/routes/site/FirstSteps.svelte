<!-- @component The README's first example, with links to the next steps. -->
<script lang="ts">
	import { resolve } from '$app/paths';
	import html from 'virtual:readme-example';
	import Prose from './Prose.svelte';

	const STEPS = [
		{ page: 'tutorial', title: 'Follow the tutorial', text: 'Save to a database in ten minutes.' },
		{ page: 'themes', title: 'Keep your look', text: 'It reads the page, or takes one token.' },
		{
			page: 'fullcalendar',
			title: 'Coming from FullCalendar?',
			text: 'Its options, side by side with these.'
		}
	];
</script>

<div class="steps">
	<Prose {html} />
	<div class="links">
		{#each STEPS as { page, title, text } (page)}
			<a href={resolve('/docs/[[page]]', { page })}>{title} <span>{text}</span></a>
		{/each}
	</div>
</div>

<style>
	.steps {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: 12px 24px;

		@media (width >= 1000px) {
			grid-template-columns: minmax(0, 1fr) calc((100% - 48px) / 3);
		}
	}

	.steps :global(.shiki) {
		padding: clamp(16px, 2vw, 24px);
		font-size: clamp(12.5px, 1.1vw, 14px);
	}

	.links {
		display: grid;
		gap: 12px;
	}

	a {
		display: grid;
		grid-template-columns: 1fr auto;
		align-content: center;
		padding: 14px 20px;
		border: 1px solid var(--line);
		border-radius: 10px;
		color: inherit;
		font-weight: 560;
		text-decoration: none;
	}

	a:hover {
		background: var(--panel);
	}

	a::after {
		content: '→' / '';
		grid-area: 1 / 2 / 3;
		align-self: center;
	}

	a::after,
	span {
		color: var(--muted);
		font-size: 14px;
		font-weight: 400;
	}
</style>
