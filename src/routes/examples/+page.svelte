<script lang="ts">
	import { examples } from '../nav.js';
	import Footer from '../site/Footer.svelte';
	import Section from '../site/Section.svelte';
	import Gallery from './Gallery.svelte';
</script>

<svelte:head>
	<title>Daytide: examples</title>
	<meta name="description" content="Small, complete calendar apps, each with its source." />
</svelte:head>

<Section
	level={1}
	title="Examples"
	lead="Small, complete apps. Try one, then read the files that it runs on."
>
	<Gallery {examples} level={2} />
</Section>
<Footer />
