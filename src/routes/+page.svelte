<script lang="ts">
	import { resolve } from '$app/paths';
	import type { PageProps } from './$types.js';
	import Gallery from './examples/Gallery.svelte';
	import { examples } from './nav.js';
	import Planner from './Planner.svelte';
	import Features from './site/Features.svelte';
	import FirstSteps from './site/FirstSteps.svelte';
	import Footer from './site/Footer.svelte';
	import Pitch from './site/Pitch.svelte';
	import Section from './site/Section.svelte';

	let { data }: PageProps = $props();
</script>

<svelte:head>
	<title>Daytide: the calendar for Svelte 5</title>
	<meta name="description" content="An editable calendar for Svelte 5 that suits your page." />
</svelte:head>

<Pitch />

<div class="live">
	<div class="frame"><Planner {data} /></div>
	<p>
		This one is yours to change: drag an event, draw a new one, undo.
		<a href={resolve('/source/[...folder]', { folder: '' })}>Read its source</a>
	</p>
</div>

<Section
	title="Start with one tag"
	lead="Dragging, the editor, undo, keyboard access and a layout for phones are there before you set a single option."
>
	<FirstSteps />
</Section>

<Section
	title="The hard parts are done"
	lead="One MIT package goes from a timetable on a web page to a booking system on PostgreSQL."
>
	<Features />
</Section>

<Section title="See it at work" lead="Small, complete apps, each with the files that it runs on.">
	<Gallery examples={examples.filter(({ path }) => path !== '/').slice(0, 6)} level={3} />
</Section>

<Footer />

<style>
	.live {
		max-inline-size: var(--measure);
		margin-inline: auto;
	}

	.frame {
		border-radius: 12px;
		box-shadow:
			0 -24px 90px -36px color-mix(in srgb, var(--accent) 42%, transparent),
			0 24px 48px -24px #0b122830;
	}

	p {
		margin: 20px var(--inset) 0;
		color: var(--muted);
		font-size: 13px;
		text-align: center;
	}

	a {
		text-underline-offset: 3px;
	}
</style>
