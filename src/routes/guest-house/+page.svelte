<script lang="ts">
	import { DatePicker, type DatePickerProps, type PickerRange } from 'daytide';
	import { daysAfter } from '../dates.js';
	import type { PageProps } from './$types.js';
	import Harbour from './Harbour.svelte';
	import { MINIMUM_STAY, isTaken, priceOf } from './rooms.js';
	import Summary from './Summary.svelte';

	let { data }: PageProps = $props();

	let stay = $state<PickerRange | null>(null);
	let sent = $state<string>();
	let width = $state(800);

	// The calendar and the text field show the same stay, so they share their rules.
	const rules: DatePickerProps<'range'> = $derived({
		mode: 'range',
		locale: 'en-GB',
		timezone: 'Europe/Lisbon',
		min: data.today,
		max: daysAfter(data.today, 365),
		minRangeLength: MINIMUM_STAY,
		maxRangeLength: 14,
		isDisabled: (date) => isTaken(date) && 'Taken',
		labels: { chooseEnd: 'Now pick your last night' },
		onchange: () => (sent = undefined)
	});

	function send(submit: SubmitEvent & { currentTarget: HTMLFormElement }): void {
		submit.preventDefault();
		sent = [...new FormData(submit.currentTarget)].map((field) => field.join('=')).join('\n');
	}
</script>

<svelte:head>
	<title>Daytide: a guest house's date picker</title>
	<meta name="description" content="A range picker with prices and taken nights, in a form." />
</svelte:head>

<form onsubmit={send} onreset={() => (sent = undefined)}>
	<header>
		<div>
			<p class="house">A sample guest house</p>
			<h1>The room above the harbour</h1>
			<p>Pick or type your first and your last night. The minimum stay is {MINIMUM_STAY} nights.</p>
		</div>
		<Harbour />
	</header>

	<div class="nights" bind:clientWidth={width}>
		<DatePicker
			inline
			required
			name="nights"
			aria-label="Nights"
			{...rules}
			months={width < 720 ? 1 : 2}
			style="display: grid; --dt-picker-cell: 48px"
			bind:value={stay}
		>
			{#snippet day(date, { text, selected })}
				<span class="night">
					{text}
					{#if date >= data.today && !isTaken(date)}
						<small class:selected>€{priceOf(date)}</small>
					{/if}
				</span>
			{/snippet}
		</DatePicker>
	</div>

	<div class="stay">
		<Summary {stay} />
		<label for="typed">First and last night</label>
		<DatePicker {...rules} id="typed" placeholder="10 Jan to 14 Jan" bind:value={stay} />
		<label for="arrival">Arrival time</label>
		<DatePicker
			id="arrival"
			name="arrival"
			granularity="time"
			locale="en-GB"
			min="14:00"
			max="22:00"
			value="15:00"
		/>
		<button class="request">Request to book</button>
		<button type="reset">Start again</button>
		<div role="status">
			{#if sent}<p>A real form would now send <code>{sent}</code></p>{/if}
		</div>
	</div>
</form>

<style>
	form {
		/* The pickers read this variable as the page's brand colour. */
		--primary: #0f766e;
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		align-items: start;
		gap: clamp(10px, 1.6vw, 20px);
		max-inline-size: 1120px;
		margin: clamp(0px, 1vw, 16px) auto;

		@media (prefers-color-scheme: dark) {
			--primary: #5ccfbe;
		}

		@media (width >= 760px) {
			grid-template-columns: minmax(0, 1fr) 290px;
		}
	}

	header {
		display: flex;
		grid-column: 1 / -1;
		justify-content: space-between;
		overflow: hidden;
		border-radius: 16px;
		background: color-mix(in srgb, var(--primary) 9%, var(--page));
	}

	header div {
		padding: clamp(20px, 3vw, 38px);
	}

	h1 {
		margin: 6px 0 8px;
		font:
			400 clamp(26px, 3.6vw, 42px) / 1.15 'Iowan Old Style',
			Palatino,
			Georgia,
			serif;
		letter-spacing: -0.015em;
	}

	p,
	label {
		margin: 0;
		color: var(--muted);
	}

	.house {
		color: var(--primary);
		font-size: 12px;
		font-weight: 600;
		letter-spacing: 0.1em;
		text-transform: uppercase;
	}

	.night {
		display: grid;
		font-size: 14px;
		font-weight: 500;
		line-height: 1.25;
	}

	small {
		font-size: 10.5px;
		font-weight: 400;
	}

	small:not(.selected) {
		color: var(--muted);
	}

	.stay {
		display: grid;
		padding: 18px 20px 10px;
		border: 1px solid var(--line);
		border-radius: 12px;
		font-size: 14px;
	}

	label {
		margin-block: 14px 6px;
	}

	button {
		min-block-size: 44px;
		border: 0;
		border-radius: 10px;
		background: none;
		color: var(--muted);
		font: inherit;
		cursor: pointer;
	}

	.request {
		margin-block: 16px 2px;
		background: var(--primary);
		color: var(--page);
		font-weight: 600;
	}

	[role='status'] p {
		margin-block-end: 10px;
		padding: 10px 12px;
		border-radius: 10px;
		background: var(--wash);
		font-size: 13px;
	}

	code {
		display: block;
		color: var(--ink);
		font: 12px/1.7 var(--mono);
		white-space: pre-wrap;
		overflow-wrap: anywhere;
	}
</style>
