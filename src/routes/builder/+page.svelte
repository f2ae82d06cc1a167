<script lang="ts">
	import { asset, resolve } from '$app/paths';
	import { page } from '$app/state';
	import { Settings, type PresetName } from 'daytide';
	import { copyTextOf } from '../copy-text.js';
	import { keepState } from '../keep-state.js';
	import { editableField, fields, initial, sampleNotes, sourceLabels, sources } from './fields.js';
	import { entriesOf, snippetOf } from './snippet.js';

	let values = $state(initial);
	let theme = $state<PresetName>('auto');
	let texts = $state(sources);
	let copied = $state<string>();
	let code: HTMLElement;

	keepState(
		'builder',
		() => ({ values, theme, texts }),
		(kept) => ({ values, theme, texts } = kept)
	);

	const canWrite = $derived(values.source === 'events' || values.source === 'api');
	const note = $derived(
		texts[values.source] === sources[values.source] && sampleNotes[values.source]
	);
	const scripts = $derived(
		[values.locale !== initial.locale && `widget-${values.locale.split('-')[0]}.js`, 'widget.js']
			.filter(Boolean)
			.map((name) => new URL(`${resolve('/')}${name}`, page.url).href)
	);
	const attributes = $derived({
		view: values.view !== initial.view && values.view,
		theme: theme !== 'auto' && theme,
		locale: values.locale !== initial.locale && values.locale,
		height: `${values.height}`,
		mondaystart: !values.mondaystart && 'false',
		editable: canWrite && values.editable,
		[values.source]: texts[values.source].trim()
	});
	const snippet = $derived(snippetOf(scripts, attributes));

	function load(): void {
		for (const src of scripts) {
			if ([...document.scripts].some((script) => script.src === src)) continue;
			document.head.append(Object.assign(document.createElement('script'), { src }));
		}
	}

	// Svelte would set properties, but the preview must have the same attributes as the snippet.
	function follow(widget: HTMLElement): void {
		const wanted = new Map(entriesOf(attributes));
		for (const name of widget.getAttributeNames()) {
			if (!wanted.has(name)) widget.removeAttribute(name);
		}
		for (const [name, value] of wanted) {
			if (widget.getAttribute(name) !== value) widget.setAttribute(name, value);
		}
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
		<Settings fields={canWrite ? [...fields, editableField] : fields} bind:values bind:theme />
		<label for="source">{sourceLabels[values.source]}</label>
		<textarea
			id="source"
			aria-describedby="note"
			rows="9"
			spellcheck="false"
			bind:value={texts[values.source]}></textarea>
		<p id="note">{note || ''}</p>
	</div>
	<div class="column">
		<div {@attach load}><day-calendar {@attach follow}></day-calendar></div>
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
