<script lang="ts">
	import { DatePicker, type PickerRange } from 'daytide';
	import { MINIMUM_STAY, daysAfter, isTaken, nightsOf, priceOf } from './rooms.js';
	import type { PageProps } from './$types.js';

	let { data }: PageProps = $props();

	let stay = $state<PickerRange | null>(null);
	let sent = $state<string>();
	let width = $state(800);
	const nights = $derived(stay ? nightsOf(stay) : []);
	const total = $derived(nights.reduce((sum, night) => sum + priceOf(night), 0));

	const written = (date: string): string =>
		new Date(date).toLocaleDateString('en-GB', {
			weekday: 'short',
			day: 'numeric',
			month: 'short',
			timeZone: 'UTC'
		});

	function send(submit: SubmitEvent & { currentTarget: HTMLFormElement }): void {
		submit.preventDefault();
		sent = String(new URLSearchParams([...new FormData(submit.currentTarget)] as string[][]));
	}
</script>

<svelte:head><title>Date picker · Daytide</title></svelte:head>

<form class="house" onsubmit={send} onreset={() => (sent = undefined)}>
	<header>
		<h1>The room above the harbour</h1>
		<p>Pick your first and your last night. The minimum stay is {MINIMUM_STAY} nights.</p>
	</header>

	<div class="nights" bind:clientWidth={width}>
		<DatePicker
			inline
			required
			name="nights"
			aria-label="Nights"
			mode="range"
			locale="en-GB"
			timezone="Europe/Lisbon"
			months={width < 640 ? 1 : 2}
			min={data.today}
			max={daysAfter(data.today, 365)}
			minRangeLength={MINIMUM_STAY}
			maxRangeLength={14}
			isDisabled={(date) => isTaken(date) && 'Taken'}
			bind:value={stay}
		>
			{#snippet day(date)}
				<span class="night">
					{Number(date.slice(8))}
					{#if date >= data.today && !isTaken(date)}<small>€{priceOf(date)}</small>{/if}
				</span>
			{/snippet}
		</DatePicker>
	</div>

	<aside>
		<dl aria-live="polite">
			<dt>Check-in</dt>
			<dd>{stay ? written(stay.start) : '–'}</dd>
			<dt>Check-out</dt>
			<dd>{stay ? written(daysAfter(stay.end, 1)) : '–'}</dd>
			<dt>{nights.length} nights</dt>
			<dd><strong>€{total}</strong></dd>
		</dl>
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
		{#if sent}<p role="status">
				A real form would now send <code>{decodeURIComponent(sent)}</code>
			</p>{/if}
	</aside>
</form>

<style>
	.house {
		--primary: light-dark(#0f766e, #5eead4);
		display: flex;
		flex-wrap: wrap;
		gap: 8px 28px;
		max-width: 980px;
		margin: 24px auto;
	}
	header {
		width: 100%;
	}
	h1 {
		margin: 0;
		font:
			500 clamp(26px, 4vw, 38px) / 1.2 Georgia,
			serif;
	}
	p,
	dt,
	label {
		color: var(--muted);
	}
	.nights {
		flex: 1 1 660px;
		min-width: 0;
	}
	.night {
		display: grid;
		line-height: 1.15;
	}
	small {
		font-size: 10px;
		font-weight: 400;
	}
	aside {
		display: grid;
		flex: 1 1 240px;
		align-content: start;
		gap: 8px;
	}
	dl {
		display: grid;
		grid-template-columns: 1fr auto;
		gap: 8px;
		margin: 8px 0;
	}
	dd {
		margin: 0;
		text-align: end;
	}
	button {
		min-height: 44px;
		border: 0;
		border-radius: 10px;
		background: var(--wash);
		color: inherit;
		font: inherit;
		cursor: pointer;
	}
	.request {
		margin-top: 8px;
		background: var(--primary);
		color: var(--page);
		font-weight: 600;
	}
	code {
		overflow-wrap: anywhere;
	}
</style>
