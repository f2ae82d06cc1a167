<script lang="ts">
	import { resolve } from '$app/paths';
	import { page } from '$app/state';
	import Section from './site/Section.svelte';

	const title = $derived(page.status === 404 ? 'Page not found' : 'Something went wrong');
</script>

<svelte:head><title>Daytide: {title}</title></svelte:head>

<Section level={1} {title} lead="{page.status}: {page.error?.message}">
	Try the <a href={resolve('/docs')}>manual</a> or the <a href={resolve('/examples')}>examples</a>.
</Section>
