<!-- @component Shows HTML that the server made from this repository's own text and code. -->
<script lang="ts">
	import './code.css';
	import './prose.css';

	let { html }: { html: string } = $props();
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -- No visitor's input is in it. -->
<div class="prose">{@html html}</div>
