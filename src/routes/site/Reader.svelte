<!-- @component The layout of a text page, with a side menu that is a drawer on phones. -->
<script lang="ts">
	import { afterNavigate } from '$app/navigation';
	import type { Snippet } from 'svelte';

	interface Props {
		/** The name of the menu. */
		label: string;
		menu: Snippet;
		outline?: Snippet;
		children: Snippet;
	}

	let { label, menu, outline, children }: Props = $props();

	let links: HTMLElement;

	// `scrollIntoView` would move the page too.
	afterNavigate(() => {
		const current = links.querySelector<HTMLElement>('[aria-current]');
		if (!current) return;
		const least = current.offsetTop + 2 * current.offsetHeight - links.clientHeight;
		links.scrollTop = Math.max(least, Math.min(links.scrollTop, current.offsetTop));
	});

	function closeOnPick(drawer: HTMLElement): void {
		drawer.addEventListener('click', ({ target }) => {
			if (target instanceof HTMLAnchorElement) drawer.togglePopover(false);
		});
	}
</script>

<div class="reader" class:outlined={outline}>
	<button popovertarget="menu">
		<svg viewBox="0 0 16 16" aria-hidden="true"><path d="M2 4h12M2 8h12M2 12h8" /></svg>
		{label}
	</button>
	<nav
		bind:this={links}
		id="menu"
		class="menu"
		popover="auto"
		aria-label={label}
		{@attach closeOnPick}
	>
		{@render menu()}
	</nav>
	<article>{@render children()}</article>
	{#if outline}<div class="outline">{@render outline()}</div>{/if}
</div>

<style>
	.reader {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		align-items: start;
		column-gap: clamp(32px, 3.4vw, 48px);
		max-inline-size: var(--measure);
		margin-inline: auto;
		padding-inline: var(--inset);
	}

	article {
		padding-block: 20px 56px;
	}

	button {
		display: flex;
		align-items: center;
		justify-self: start;
		gap: 8px;
		min-block-size: 40px;
		margin-block-start: 16px;
		padding-inline: 12px;
		border: 1px solid var(--line);
		border-radius: 8px;
		background: var(--panel);
		color: inherit;
		font: inherit;
		font-size: 13.5px;
		font-weight: 500;
		cursor: pointer;
	}

	svg {
		inline-size: 14px;
		stroke: var(--muted);
		stroke-width: 1.5;
		stroke-linecap: round;
	}

	.menu,
	.outline {
		box-sizing: border-box;
		overflow-y: auto;
		font-size: 13.5px;
		scrollbar-width: thin;
		scrollbar-color: var(--line) transparent;

		:global {
			p {
				margin: 20px 10px 4px;
				font-size: 12px;
				font-weight: 600;
			}

			a {
				display: block;
				padding: 4px 10px;
				border-radius: 6px;
				color: var(--muted);
				overflow-wrap: anywhere;
				text-decoration: none;
				outline-offset: -2px;

				@media (pointer: coarse) {
					padding-block: 10px;
				}
			}

			a:hover {
				color: var(--ink);
			}

			a[aria-current] {
				background: var(--wash);
				color: var(--ink);
				font-weight: 500;
			}
		}
	}

	.menu {
		inline-size: min(300px, 84vw);
		block-size: 100dvh;
		margin: 0;
		padding: 0 12px 24px;
		border: 0;
		border-inline-end: 1px solid var(--line);
		background: var(--page);
		color: inherit;
	}

	.menu::backdrop {
		background: #0007;
	}

	.outline {
		display: none;
	}

	@media (width >= 860px) {
		.reader {
			grid-template-columns: 220px minmax(0, 1fr);
		}

		article {
			padding-block-start: 44px;
		}

		button {
			display: none;
		}

		.menu,
		.outline {
			position: sticky;
			inset: var(--header-height) auto auto;
			block-size: auto;
			max-block-size: calc(100dvh - var(--header-height) - var(--gutter));
			padding: 24px 0;
		}

		.menu {
			display: block;
			inline-size: auto;
			margin-inline-start: -10px;
			border: 0;
		}
	}

	@media (width >= 1360px) {
		.outlined {
			grid-template-columns: 220px minmax(0, 1fr) 190px;
		}

		.outline {
			display: block;
			font-size: 13px;
		}
	}
</style>
