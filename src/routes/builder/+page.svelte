<script lang="ts">
	import { asset, resolve } from '$app/paths';
	import { page } from '$app/state';
	import { Settings, type PresetName } from 'daytide';
	import { copyTextOf } from '../copy-text.js';
	import { keepState } from '../keep-state.js';
	import { fieldsFor, initial } from './fields.js';
	import Preview from './Preview.svelte';
	import { samplesFor, toJsonLines } from './samples.js';
	import { attributesOf, snippetOf } from './snippet.js';

	const site = new URL(resolve('/'), page.url).href;
	const samples = samplesFor(site);

	let values = $state(initial);
	let theme = $state<PresetName>('auto');
	let texts = $state(
		Object.fromEntries(Object.entries(samples).map(([name, { text }]) => [name, text]))
	);
	let copied = $state<string>();
	let code: HTMLElement;

	keepState(
		'builder',
		() => ({ values, theme, texts }),
		(kept) => ({ values, theme, texts } = kept)
	);

	const isBooking = $derived(values.widget === 'booking');
	const source = $derived(isBooking ? 'booking' : values.source);
	const note = $derived.by(() => {
		const { placeholder } = samples[source];
		if (!placeholder || !texts[source].includes(placeholder.address)) return '';
		return `${placeholder.address} works only in this demo. Put in the address of ${placeholder.meaning}.`;
	});
	const scripts = $derived(
		[
			...(values.locale === initial.locale ? [] : [`widget-${values.locale.split('-')[0]}.js`]),
			isBooking ? 'widget-booking.js' : 'widget.js'
		].map((name) => site + name)
	);
	const tag = $derived(`day-${values.widget}`);
	const attributes = $derived(attributesOf(values, theme, texts[source]));
	const snippet = $derived(snippetOf(tag, scripts, attributes, note));

	function takeEvents(events: readonly object[]): string {
		return (texts.events = toJsonLines(events));
	}

	async function copy(): Promise<void> {
		if (await copyTextOf(code)) copied = snippet;
	}
</script>

<svelte:head>
	<title>Daytide: widget builder</title>
	<meta name="description" content="Set up a calendar, and paste it into any web page." />
</svelte:head>

<div class="builder">
	<div class="column">
		<h1>Widget builder</h1>
		<Settings fields={fieldsFor(values)} bind:values bind:theme />
		<label for="source">{samples[source].label}</label>
		<textarea
			id="source"
			aria-describedby="note"
			rows="9"
			spellcheck="false"
			bind:value={texts[source]}></textarea>
		<p id="note">{note}</p>
	</div>
	<div class="column">
		{#key tag}
			<Preview
				{tag}
				{scripts}
				{attributes}
				onview={(view) => (values = { ...values, view })}
				onevents={takeEvents}
			/>
		{/key}
		<div class="heading">
			<h2>Paste this into your page</h2>
			<a href={asset('/widget.html')} data-sveltekit-reload>See a plain page</a>
			<button onclick={copy} aria-live="polite">{copied === snippet ? 'Copied' : 'Copy'}</button>
		</div>
		<pre><code bind:this={code}>{snippet}</code></pre>
	</div>
</div>

<style>
	.builder,
	.column {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		align-content: start;
		gap: 10px 16px;
	}

	h1,
	h2 {
		flex: 1;
		margin: 0;
		font-size: 16px;
		font-weight: 600;
	}

	.heading {
		display: flex;
		align-items: center;
		gap: 14px;
	}

	p {
		margin: 0;
		color: var(--muted);
		font-size: 13px;
	}

	label,
	a,
	button {
		font: inherit;
		font-size: 13px;
	}

	button,
	textarea,
	pre {
		margin: 0;
		padding: 10px 14px;
		border: 0;
		border-radius: 10px;
		background: var(--wash);
		color: inherit;
	}

	textarea,
	pre {
		font:
			12px/1.5 ui-monospace,
			monospace;
		white-space: pre-wrap;
		overflow-wrap: anywhere;
	}

	textarea {
		resize: vertical;
	}

	@media (width >= 900px) {
		.builder {
			grid-template-columns: 320px minmax(0, 1fr);
		}
	}
</style>
