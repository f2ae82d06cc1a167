<script lang="ts">
	import { Booking, WeekSchedule } from 'daytide';
	import { classes, styles, timezone } from './classes.js';

	const colorMap = Object.fromEntries(styles.map(({ name, color }) => [name, color]));

	let only = $state<string>();
	let picked = $state<string>();
	const theme = '--dt-bg: var(--card); --dt-accent: var(--clay)';
	const schedule = $derived(classes.filter(({ category }) => !only || category === only));
</script>

<svelte:head>
	<title>Daytide: a studio's timetable</title>
	<meta name="description" content="A yoga studio's weekly classes, from one component." />
</svelte:head>

<article>
	<header>
		<p class="studio">Ember &amp; Fern · a sample yoga studio</p>
		<h1>Find your hour on the mat</h1>
		<p>Small classes, seven days a week. Mats and tea are on us; come ten minutes early.</p>
	</header>

	<div class="styles" role="group" aria-label="Show one kind of class">
		{#each styles as { name, color, about } (name)}
			<button
				style:--color={color}
				aria-pressed={only === name}
				onclick={() => (only = only === name ? undefined : name)}
			>
				<strong>{name}</strong>
				<span>{about}</span>
			</button>
		{/each}
	</div>

	<WeekSchedule
		{schedule}
		{colorMap}
		{timezone}
		visibleHours={[6.5, 20.5]}
		{theme}
		oneventclick={({ title }) => (picked = title)}
		hourHeight={68}
		borderRadius={16}
	/>

	{#key picked}
		{#if picked}
			<section aria-label="Reserve a place" tabindex="-1" {@attach (section) => section.focus()}>
				<Booking api="/api/classes" service={picked} {timezone} {theme} />
			</section>
		{/if}
	{/key}

	<p class="note">
		Pick a class to reserve a place. Times are Lisbon's. The timetable is <code>
			&lt;WeekSchedule &lbrace;schedule&rbrace; /&gt;
		</code>.
	</p>
</article>

<style>
	article {
		--paper: #f7f1e7;
		--card: #fffcf7;
		--clay: #a4502a;
		--soft: #6b5d50;
		padding: clamp(28px, 4vw, 52px) max(8px, 50% - 580px) 20px;
		border-radius: 18px;
		background: var(--paper);
		color: #2f261e;

		@media (prefers-color-scheme: dark) {
			--paper: #1a1613;
			--card: #221d19;
			--clay: #e59a6f;
			--soft: #b5a698;
			color: #f1e8dd;
		}
	}

	section {
		min-block-size: 420px;
		margin-block-start: 16px;
		outline: 0;
	}

	header,
	.note {
		padding-inline: 12px;
		text-align: center;
	}

	h1 {
		margin: 8px 0 12px;
		font:
			400 clamp(30px, 4.4vw, 54px) / 1.1 'Iowan Old Style',
			Palatino,
			Georgia,
			serif;
		letter-spacing: -0.02em;
		text-wrap: balance;
	}

	p {
		margin: 0;
		color: var(--soft);
		text-wrap: balance;
	}

	.studio {
		color: var(--clay);
		font-size: 12px;
		font-weight: 600;
		letter-spacing: 0.12em;
		text-transform: uppercase;
	}

	.styles {
		display: grid;
		grid-template-columns: repeat(4, 1fr);
		gap: 8px;
		margin-block: clamp(20px, 3vw, 36px) 12px;

		@media (width < 768px) {
			grid-template-columns: 1fr 1fr;
		}
	}

	button {
		display: grid;
		align-content: start;
		gap: 2px;
		padding: 12px 14px;
		border: 1px solid color-mix(in srgb, var(--color) 30%, transparent);
		border-radius: 12px;
		background: none;
		color: inherit;
		font: inherit;
		text-align: start;
		cursor: pointer;
	}

	button:hover,
	button[aria-pressed='true'] {
		background: var(--card);
	}

	button[aria-pressed='true'] {
		box-shadow: 0 0 0 2px var(--color);
	}

	strong {
		font-weight: 600;
	}

	strong::before {
		content: '';
		display: inline-block;
		margin-inline-end: 8px;
		border: 5px solid var(--color);
		border-radius: 50%;
	}

	span,
	.note {
		color: var(--soft);
		font-size: 13px;
	}

	.note {
		margin-block-start: 16px;
	}

	@media print {
		article {
			padding: 0;
		}

		.styles,
		.note {
			display: none;
		}
	}
</style>
