<!-- @component The guest's name, address and answers. -->
<script lang="ts">
	import type { CheckedField } from '../../core/field.js';
	import Answer from './Answer.svelte';
	import type { StepProps } from './step-props.js';
	import Summary from './Summary.svelte';

	const { flow, display }: StepProps = $props();

	const { labels } = $derived(display);
	const name: CheckedField = $derived({
		key: 'name',
		label: labels.yourName,
		type: 'text',
		required: true
	});
	const email: CheckedField = $derived({
		key: 'email',
		label: labels.yourEmail,
		type: 'email',
		required: true
	});
	const invalid = $derived(flow.failure?.field);

	function onsubmit(event: SubmitEvent): void {
		event.preventDefault();
		void flow.book();
	}
</script>

<div class="dt-details-step">
	<div class="dt-side">
		<h2 class="dt-step-title" tabindex="-1">{labels.yourDetails}</h2>
		{#if flow.slot}<Summary {flow} {display} time={flow.slot} />{/if}
	</div>
	<form class="dt-details" data-part="booking-details" {onsubmit}>
		<Answer field={name} {invalid} autocomplete="name" bind:value={flow.draft.name} />
		<Answer field={email} {invalid} autocomplete="email" bind:value={flow.draft.email} />
		{#each flow.service?.fields ?? [] as field (field.key)}
			<Answer {field} {invalid} bind:value={flow.draft.fields[field.key]} />
		{/each}
		<div class="dt-action-row">
			<button class="dt-action" type="button" onclick={() => flow.chooseSlot(undefined)}>
				{labels.back}
			</button>
			<!-- A disabled button would drop the keyboard's focus. -->
			<button class="dt-action dt-primary" aria-busy={flow.isSending}>
				{labels.confirmBooking}
			</button>
		</div>
	</form>
</div>

<style>
	.dt-details-step,
	.dt-side,
	.dt-details {
		display: grid;
		gap: 14px 40px;
		align-content: start;
	}

	@container dt-booking (width >= 680px) {
		.dt-details-step {
			grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
		}
	}
</style>
