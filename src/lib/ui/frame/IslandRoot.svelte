<!-- @component Renders a snippet as a Svelte root of its own, for `Island`. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	let { children }: { children: Snippet } = $props();
</script>

{@render children()}
