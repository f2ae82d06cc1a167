<!-- @component Why the last save or delete failed. -->
<script lang="ts">
	import FormError from './FormError.svelte';
	import type { Session } from './session.svelte.js';

	let { session }: { session: Session } = $props();
</script>

{#each session.violations as { message }, index (index)}<FormError {message} />{/each}
{#if session.failure}<FormError message={session.failure} />{/if}
