<!-- @component A guest's booking, with what they can do about it. -->
<script lang="ts">
	import { tick } from 'svelte';
	import type { GuestBooking } from '../guests/api.js';
	import type { StepProps } from './step-props.js';
	import Summary from './Summary.svelte';

	const {
		flow,
		display,
		booking,
		onagain
	}: StepProps & { booking: GuestBooking; onagain: () => void } = $props();

	let isAsking = $state(false);
	let cancelButton = $state<HTMLElement>();

	const { labels } = $derived(display);
	const { token, status, canChange } = $derived(booking);
	const isActive = $derived(status !== 'cancelled' && status !== 'expired');
	const heading = $derived(
		{
			created: labels.bookingRequested,
			rescheduled: labels.bookingRequested,
			confirmed: labels.bookingConfirmed,
			cancelled: labels.bookingCancelled,
			expired: labels.bookingPast
		}[status]
	);

	async function keep(): Promise<void> {
		isAsking = false;
		await tick();
		cancelButton?.focus();
	}
</script>

<h2 class="dt-step-title" tabindex="-1">{heading}</h2>
<Summary {flow} {display} time={booking} />
<p class="dt-action-row">
	<span class="dt-quiet">{labels.reference}</span>
	<strong class="dt-reference" data-part="booking-reference">{booking.reference}</strong>
	<!-- eslint-disable-next-line svelte/no-navigation-without-resolve -- The library has no router. -->
	{#if isActive}<a class="dt-link" href="{location.href.split('#')[0]}#booking={token}">
			{labels.bookingLink}
		</a>{/if}
</p>
{#if isAsking && canChange}
	<div class="dt-action-row" role="alertdialog" aria-label={labels.cancelQuestion}>
		<p class="dt-question">{labels.cancelQuestion}</p>
		<button class="dt-action" type="button" onclick={keep} {@attach (button) => button.focus()}>
			{labels.keepBooking}
		</button>
		<button
			class="dt-action dt-primary"
			type="button"
			aria-busy={flow.isSending}
			onclick={() => flow.cancel()}
		>
			{labels.cancelBooking}
		</button>
	</div>
{:else}
	<div class="dt-action-row">
		{#if isActive}
			<!-- eslint-disable-next-line svelte/no-navigation-without-resolve -- It is a file, not a page. -->
			<a class="dt-action dt-primary" href={flow.client.calendarFileOf(token)} download>
				{labels.addToCalendar}
			</a>
		{/if}
		{#if canChange && flow.service}
			<button class="dt-action" type="button" onclick={() => flow.startMove()}>
				{labels.moveBooking}
			</button>
		{/if}
		{#if canChange}
			<button
				class="dt-action"
				type="button"
				bind:this={cancelButton}
				onclick={() => (isAsking = true)}
			>
				{labels.cancelBooking}
			</button>
		{/if}
		<button class="dt-action" type="button" onclick={onagain}>{labels.bookAgain}</button>
	</div>
	{#if isActive && !canChange && !flow.failure}<p class="dt-quiet">{labels.tooLateToChange}</p>{/if}
{/if}

<style>
	.dt-reference {
		margin-inline-end: 12px;
		font-weight: 600;
		letter-spacing: 0.04em;
	}
	.dt-link {
		padding-block: 4px;
		color: var(--_accent-text);
		text-decoration: underline;
	}
	.dt-question {
		flex-basis: 100%;
		font-weight: 600;
	}
</style>
