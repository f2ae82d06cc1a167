<!-- @component Lets a guest book, move and cancel through a booking handler: `<Booking api="/api/booking" />`. -->
<script lang="ts">
	import { tick, untrack } from 'svelte';
	import { bookingEnglish } from '../../core/booking-english.js';
	import { Display } from '../../engine/options/display.svelte.js';
	import { OptionReader } from '../../engine/options/option-reader.svelte.js';
	import { Theme } from '../../theme/theme.svelte.js';
	import ThemeRoot from '../../theme/ThemeRoot.svelte';
	import BookingStep from './BookingStep.svelte';
	import type { Failure } from './client.js';
	import DetailsStep from './DetailsStep.svelte';
	import { BookingFlow } from './flow.svelte.js';
	import type { BookingProps } from './props.js';
	import ServiceStep from './ServiceStep.svelte';
	import TimeStep from './TimeStep.svelte';

	const props: BookingProps = $props();

	const api = $derived(props.api);
	const service = $derived(props.service);
	const flow = $derived(new BookingFlow(api, service));
	const theme = new Theme(untrack(() => props));
	let timezone = $derived(props.timezone);
	const display = new Display(
		{
			get timezone() {
				return timezone;
			},
			get locale() {
				return props.locale;
			},
			get labels() {
				return props.labels;
			}
		},
		new OptionReader(),
		{ ...bookingEnglish, loading: 'Loading…', retry: 'Retry', chooseTime: 'Choose a time' }
	);
	const { labels } = $derived(display);

	let hashChanges = $state(0);
	const token = $derived(props.token);
	let content = $state<HTMLElement>();

	$effect(() => {
		void hashChanges;
		const [current, given] = [flow, token || tokenInAddress()];
		untrack(() => current.start(given));
	});
	$effect(() => flow.save());

	// Each step replaces the button that was pressed, so the focus moves to what is new.
	let shown = 'loading';
	$effect.pre(() => {
		const next =
			flow.step === 'booking' ? `${flow.booking?.status} ${flow.booking?.canChange}` : flow.step;
		if (next !== shown && shown !== 'loading')
			void tick().then(() => content?.querySelector('h2')?.focus());
		shown = next;
	});

	function tokenInAddress(): string | undefined {
		return /^#booking=([\w-]+)/.exec(location.hash)?.[1];
	}

	function bookAgain(): void {
		flow.bookAgain();
		// Otherwise a reload would show the old booking in place of the new one.
		if (tokenInAddress()) history.replaceState(history.state, '', location.href.split('#')[0]);
	}

	function messageOf({ status, code, field }: Failure): string {
		const own = { name: labels.yourName, email: labels.yourEmail }[field ?? ''];
		const label = own ?? flow.service?.fields.find(({ key }) => key === field)?.label;
		if (label) return labels.checkField(label);
		if (code === 'not-offered') return labels.slotTaken;
		if (code === 'too-late') return labels.tooLateToChange;
		if (code === 'too-many') return labels.tooManyBookings;
		return status === 404 && !flow.retry ? labels.bookingNotFound : labels.bookingFailed;
	}
</script>

<svelte:window
	onhashchange={() => tokenInAddress() && hashChanges++}
	ononline={() => flow.retry?.()}
/>

<ThemeRoot
	{theme}
	class={['dt-booking', props.class]}
	style={props.style}
	lang={display.formats.locale}
	dir={display.dir}
	data-part="booking"
>
	<div class="dt-content" bind:this={content}>
		{#if flow.step === 'loading'}
			{#if !flow.failure}<p class="dt-quiet" role="status">{labels.loading}</p>{/if}
		{:else if flow.step === 'service'}
			<ServiceStep {flow} {display} />
		{:else if flow.step === 'time'}
			<TimeStep {flow} {display} pickerLabels={props.labels} onzone={(name) => (timezone = name)} />
		{:else if flow.step === 'details'}
			<DetailsStep {flow} {display} />
		{:else if flow.booking}
			<BookingStep {flow} {display} booking={flow.booking} onagain={bookAgain} />
		{/if}
		{#if flow.failure}
			<div
				class="dt-failure"
				data-part="booking-error"
				{@attach (element) =>
					void (flow.step !== 'loading' && element.scrollIntoView({ block: 'nearest' }))}
			>
				<p class="dt-message" role="alert">{messageOf(flow.failure)}</p>
				{#if flow.retry}<button class="dt-action" type="button" onclick={flow.retry}>
						{labels.retry}
					</button>{/if}
			</div>
		{/if}
	</div>
</ThemeRoot>

<style>
	:global(.dt-root.dt-booking) {
		container: dt-booking / inline-size;
		inline-size: 100%;
		border: 1px solid var(--_border-day);
		border-radius: 14px;
		font-size: max(14px, 0.875rem);
	}
	.dt-content {
		display: grid;
		gap: 16px;
		padding: clamp(12px, 4cqi, 28px);
		overflow-wrap: anywhere;
	}
	.dt-failure {
		display: flex;
		gap: 12px;
		align-items: center;
		justify-content: space-between;
		padding: 10px 14px;
		border-radius: 9px;
		background: color-mix(in srgb, var(--_danger) 9%, var(--_solid));
		color: var(--_danger-text);
	}

	/* The steps share these. */
	.dt-content :global {
		.dt-step-title {
			outline: 0;
			font-size: max(18px, 1.125rem);
			font-weight: 600;
			letter-spacing: -0.01em;
			line-height: 1.3;
		}
		.dt-quiet {
			color: var(--_text-2);
		}
		.dt-action-row {
			display: flex;
			flex-wrap: wrap;
			gap: 8px;
			align-items: center;
		}
		.dt-labelled {
			display: grid;
			gap: 5px;
			min-inline-size: 0;
			font-size: max(13px, 0.8125rem);
			font-weight: 500;
		}
		.dt-action,
		.dt-answer {
			min-block-size: 44px;
			padding: 8px 14px;
			border: 1px solid var(--_border-day);
			border-radius: 9px;
			box-shadow: none;
			font-size: max(14px, 0.875rem);
			font-weight: 500;
			text-decoration: none;
			text-transform: none;
		}
		.dt-answer {
			inline-size: 100%;
			block-size: auto;
			padding-inline: 10px;
			border-color: var(--_text-3);
			appearance: auto;
			background: var(--_solid);
			/* Below this size a phone zooms in on the field. */
			font-size: max(16px, 1rem);
			font-weight: 400;
		}
		.dt-action {
			display: inline-grid;
			place-content: center;
			inline-size: auto;
			overflow-wrap: normal;
			cursor: pointer;
		}
		.dt-action:hover {
			background: var(--_surface);
		}
		.dt-action.dt-primary {
			border-color: transparent;
			background: var(--_accent);
			color: var(--_btn-text);
			font-weight: 600;
		}
		.dt-action[aria-busy='true'] {
			cursor: progress;
			opacity: 0.8;
		}
		:is(.dt-action, .dt-answer):focus-visible {
			outline: 2px solid var(--_accent-text);
			outline-offset: 1px;
		}
	}
</style>
