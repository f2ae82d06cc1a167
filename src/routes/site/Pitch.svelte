<script lang="ts">
	import { resolve } from '$app/paths';
	import InstallLine from './InstallLine.svelte';
</script>

<div class="pitch">
	<h1>The Svelte calendar that looks <span>made for your page</span></h1>
	<p>
		One tag gives you an editable planner that takes on your colours and type, and is right in every
		time zone.
	</p>
	<div class="actions">
		<a href={resolve('/docs')}>Get started</a>
		<InstallLine />
	</div>
</div>

<style>
	.pitch {
		display: grid;
		gap: 14px 40px;
		max-inline-size: var(--measure);
		margin-inline: auto;
		padding: clamp(20px, 4vw, 52px) var(--inset) clamp(24px, 3.4vw, 44px);
	}

	h1 {
		margin: 0;
		font-size: clamp(30px, 4.7vw, 60px);
		font-weight: 600;
		line-height: 1.06;
		letter-spacing: -0.036em;
	}

	span {
		color: var(--accent);
	}

	p {
		max-inline-size: 31em;
		margin: 0;
		color: var(--muted);
		font-size: clamp(15px, 1.4vw, 17px);
		text-wrap: pretty;
	}

	.actions {
		display: flex;
		flex-wrap: wrap;
		gap: 8px;
		margin-block-start: 4px;
	}

	a {
		padding-inline: clamp(12px, 2vw, 18px);
		border-radius: 9px;
		background: var(--ink);
		color: var(--page);
		font-size: 14px;
		font-weight: 550;
		line-height: 42px;
		text-decoration: none;
		outline-offset: 2px;
	}

	a:hover {
		background: var(--prose);
	}

	@media (width >= 600px) {
		span {
			display: block;
		}
	}

	@media (width >= 900px) {
		.pitch {
			grid-template-columns: 1fr auto;
			align-items: end;
			row-gap: 18px;
		}

		h1 {
			grid-column: 1 / 3;
		}
	}
</style>
