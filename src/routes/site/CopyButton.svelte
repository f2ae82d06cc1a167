<!-- @component Copies the text of an element. -->
<script lang="ts">
	import { copyTextOf } from '../copy-text.js';

	let { source, label }: { source?: HTMLElement; label: string } = $props();

	let isCopied = $state(false);

	async function copy(): Promise<void> {
		if (source) isCopied = await copyTextOf(source);
	}
</script>

<button
	aria-label={isCopied ? 'Copied' : label}
	aria-live="polite"
	onclick={copy}
	onblur={() => (isCopied = false)}
>
	<svg viewBox="0 0 16 16" aria-hidden="true">
		{#if isCopied}
			<path d="m3 8.5 3.5 3.5L13 4.5" />
		{:else}
			<rect x="5.5" y="5.5" width="8" height="8" rx="2" />
			<path d="M10.5 3a2 2 0 0 0-1.5-.5H4.5a2 2 0 0 0-2 2V9a2 2 0 0 0 .5 1.5" />
		{/if}
	</svg>
</button>

<style>
	button {
		display: grid;
		place-content: center;
		inline-size: 40px;
		block-size: 40px;
		border: 0;
		border-radius: 8px;
		background: none;
		color: var(--muted);
		cursor: pointer;
	}

	button:hover {
		color: var(--ink);
	}

	svg {
		inline-size: 15px;
		fill: none;
		stroke: currentColor;
		stroke-width: 1.4;
		stroke-linecap: round;
		stroke-linejoin: round;
	}
</style>
