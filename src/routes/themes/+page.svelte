<script lang="ts">
	import { Calendar } from 'daytide';
	import { createDemoAdapter } from '../demo-adapter.js';
	import { designs } from './designs.js';
	import HostPage from './HostPage.svelte';
	import { languages } from './languages.js';
	import TokenEditor from './TokenEditor.svelte';

	const adapter = createDemoAdapter();
	let design = $state.raw(designs[0]);
	let language = $state.raw(languages[0]);
	let theme = $state('');
</script>

<svelte:head>
	<title>Daytide: one calendar on twelve pages</title>
	<meta name="description" content="A calendar that takes on the colours and type of its page." />
</svelte:head>

<div class="themes">
	<div class="panel">
		<h1>One calendar, twelve pages</h1>
		<div class="designs" role="group" aria-label="Page design">
			{#each designs as option (option.id)}
				<button type="button" aria-pressed={option === design} onclick={() => (design = option)}>
					{option.name}
				</button>
			{/each}
		</div>
		<p class="clue">
			With no theme set, it reads this page:
			{#each design.clue.split(/(--[\w-]+)/) as piece, index (index)}{#if index % 2}<code>
						{piece}
					</code>{:else}{piece}{/if}{/each}.
		</p>
		<label>
			Language
			<select bind:value={language}>
				{#each languages as option (option.locale)}
					<option value={option} lang={option.locale}>{option.name}</option>
				{/each}
			</select>
		</label>
	</div>

	<HostPage {design}>
		<Calendar
			{adapter}
			{theme}
			visibleHours={[8, 20]}
			locale={language.locale}
			labels={language.labels}
			height="max(520px, 100dvh - 200px)"
		/>
	</HostPage>

	<div class="panel">
		<h2>Or set your own tokens</h2>
		<TokenEditor onchange={(next) => (theme = next)} />
	</div>
</div>

<style>
	.themes {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: 20px;
	}
	.panel {
		display: grid;
		align-content: start;
		gap: 8px;
		font-size: 13px;
	}
	h1,
	h2 {
		margin: 0;
		font-size: 15px;
	}
	.designs {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(78px, 1fr));
		gap: 6px;
	}
	.clue {
		min-block-size: 4.5em;
	}
	.panel :global {
		p {
			margin: 0;
			color: var(--muted);
		}
		label {
			display: flex;
			align-items: center;
			justify-content: space-between;
			gap: 8px;
		}
		button,
		select,
		textarea {
			min-block-size: 34px;
			padding: 6px 8px;
			border: 0;
			border-radius: 8px;
			background: var(--wash);
			color: inherit;
		}
		button,
		select {
			font: inherit;
			cursor: pointer;
		}
		select {
			inline-size: 160px;
		}
		button:disabled {
			color: var(--muted);
			cursor: default;
		}
		[aria-pressed='true'] {
			background: var(--ink);
			color: var(--page);
		}
	}

	@media (width >= 960px) {
		.themes {
			grid-template: auto 1fr / 256px minmax(0, 1fr);
		}
		.themes > :global(.host) {
			grid-area: 1 / 2 / 3;
			align-self: start;
		}
	}

	code {
		white-space: nowrap;
	}
</style>
