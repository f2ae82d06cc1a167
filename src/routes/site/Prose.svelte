<!-- @component Shows HTML that the server made from this repository's own text and code. -->
<script lang="ts">
	import { mount, unmount } from 'svelte';
	import CopyButton from './CopyButton.svelte';
	import './code.css';
	import './prose.css';

	let { html }: { html: string } = $props();

	function addCopyButtons(prose: HTMLElement): () => void {
		const buttons = [...prose.querySelectorAll('.code')].map((target) => {
			const source = target.querySelector('code') ?? undefined;
			return mount(CopyButton, { target, props: { source, label: 'Copy the code' } });
		});
		return () => buttons.forEach((button) => unmount(button));
	}
</script>

{#key html}
	<!-- eslint-disable-next-line svelte/no-at-html-tags -- No visitor's input is in it. -->
	<div class="prose" {@attach addCopyButtons}>{@html html}</div>
{/key}
