<script lang="ts">
	import { goto, invalidateAll } from '$app/navigation';
	import { resolve } from '$app/paths';
	import { navigating } from '$app/state';
	import { DatePicker } from 'daytide';
	import { call } from '../api/call.js';
	import { courts, timezone } from '../front-desk/centre.js';
	import { clockTime, dayName } from '../front-desk/formatting.js';
	import type { PageProps } from './$types.js';
	import Choices from './Choices.svelte';
	import Confirmation, { type Booked } from './Confirmation.svelte';
	import { MAX_EMAIL, MAX_NAME, SESSION_MINUTES } from './guest-rule.js';

	let { data }: PageProps = $props();

	let pickedDay = $state<string | null>(null);
	let pickedStart = $state<string>();
	let name = $state('');
	let email = $state('');
	let sending = $state(false);
	let problem = $state('');
	let booked = $state.raw<Booked>();

	const day = $derived(pickedDay ?? Object.keys(data.starts)[0] ?? data.from);
	const starts = $derived(data.starts[day] ?? []);
	const startsAt = $derived(starts.find((start) => start === pickedStart));
	// Sent again after a lost answer, an unchanged request has the same key, and books nothing more.
	const request = $derived({
		// Unlike `randomUUID`, this is there on pages that are served over plain HTTP.
		key: crypto.getRandomValues(new Uint32Array(4)).join('-'),
		body: { court: data.court.id, startsAt, name, email }
	});

	function showCourt(id: string | undefined): void {
		void goto(resolve(`/book?court=${id}`), {
			replaceState: true,
			keepFocus: true,
			noScroll: true
		});
	}

	async function book(submit: SubmitEvent): Promise<void> {
		submit.preventDefault();
		// While another court loads, the times on show are still those of the last.
		if (sending || navigating.to) return;
		[sending, problem, pickedDay] = [true, '', day];
		try {
			booked = await call<Booked>('/api/book', request.body, { 'Idempotency-Key': request.key });
		} catch (error) {
			problem = (error as Error).message;
			// A refusal means that the times on show are out of date.
			const { status } = error as { status?: number };
			if (status === 409 || status === 422) await invalidateAll();
		} finally {
			sending = false;
		}
	}

	async function startAgain(): Promise<void> {
		await invalidateAll();
		booked = pickedStart = undefined;
	}
</script>

<svelte:head>
	<title>Daytide: book a court</title>
	<meta name="description" content="A public booking page on which no slot can be taken twice." />
</svelte:head>

<div class="book">
	<h1>Book a court</h1>
	<p class="lead">
		{SESSION_MINUTES} minutes at a sample sports centre, in Lisbon time. Your booking shows on the
		<a href={resolve('/front-desk')}>front desk</a> of this browser only, and no mail is sent.
	</p>
	{#if booked}
		<Confirmation {booked} onagain={startAgain} />
	{:else}
		<form method="dialog" onsubmit={book}>
			<fieldset class="courts">
				<legend>Court</legend>
				<Choices
					name="court"
					options={courts.map(({ id, label }) => ({ value: id, label }))}
					width={108}
					bind:value={() => data.court.id, showCourt}
				/>
			</fieldset>
			<div>
				<h2 id="day">Day</h2>
				<DatePicker
					inline
					aria-labelledby="day"
					locale="en-GB"
					{timezone}
					min={data.from}
					max={data.to}
					isDisabled={(date) => !data.starts[date] && 'No free time'}
					bind:value={() => day, (next) => (pickedDay = next)}
				/>
			</div>
			<div class="details">
				<fieldset>
					<legend>{starts.length ? `Time on ${dayName(starts[0], 'long')}` : 'Time'}</legend>
					<Choices
						name="startsAt"
						options={starts.map((start) => ({ value: start, label: clockTime(start) }))}
						width={72}
						bind:value={() => startsAt, (next) => ([pickedStart, problem] = [next, ''])}
					/>
					{#if !starts.length}<p>This court has no free time that day.</p>{/if}
				</fieldset>
				<label>
					Name
					<input
						required
						maxlength={MAX_NAME}
						autocomplete="name"
						bind:value={() => name, (next) => (name = next.trimStart())}
					/>
				</label>
				<label>
					Email
					<input
						type="email"
						required
						maxlength={MAX_EMAIL}
						autocomplete="email"
						bind:value={email}
					/>
				</label>
				{#if problem}<p class="problem" role="alert">{problem}</p>{/if}
				<noscript><p class="problem">Booking needs JavaScript.</p></noscript>
				<button disabled={!starts.length} aria-busy={sending}>
					{sending ? 'Booking…' : 'Confirm booking'}
				</button>
			</div>
		</form>
	{/if}
</div>

<style>
	.book {
		max-inline-size: 780px;
		margin: 24px auto;
	}

	h1 {
		margin: 0;
		font-size: clamp(24px, 4vw, 32px);
		letter-spacing: -0.02em;
	}

	p {
		margin: 0;
		color: var(--muted);
	}

	.lead {
		margin-block: 4px 24px;
	}

	form {
		display: grid;
		grid-template-columns: auto minmax(0, 1fr);
		gap: 20px 32px;
	}

	fieldset {
		min-inline-size: 0;
		margin: 0;
		padding: 0;
		border: 0;
	}

	.courts {
		--repeat: auto-fit;
		grid-column: 1 / -1;
	}

	h2,
	legend,
	label {
		margin: 0;
		padding: 0;
		font-size: 13px;
		font-weight: 600;
	}

	h2,
	legend {
		margin-block-end: 6px;
	}

	.details,
	label {
		display: grid;
		align-content: start;
		gap: 14px;
	}

	label {
		gap: 6px;
	}

	input,
	button {
		box-sizing: border-box;
		inline-size: 100%;
		min-block-size: 44px;
		padding-inline: 12px;
		border: 1px solid color-mix(in srgb, var(--muted) 75%, var(--page));
		border-radius: 9px;
		background: none;
		color: inherit;
		font-family: inherit;
		font-size: 16px;
	}

	button {
		border-color: transparent;
		background: var(--accent);
		color: var(--page);
		font-weight: 600;
		cursor: pointer;
	}

	button:disabled {
		opacity: 0.5;
		cursor: default;
	}

	.problem {
		color: light-dark(#b91c1c, #fca5a5);
		font-weight: 500;
	}

	@media (width < 680px) {
		form {
			--dt-picker-cell: min(48px, (100vw - 38px) / 7);
			grid-template-columns: minmax(0, 1fr);
		}
	}
</style>
