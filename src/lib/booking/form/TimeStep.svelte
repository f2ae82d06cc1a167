<!-- @component The choice of a day and a time, for a new booking or a move. -->
<script lang="ts">
	import type { CalendarLabels } from '../../core/labels.js';
	import Panel from '../../picker/Panel.svelte';
	import { Picker } from '../../picker/picker.svelte.js';
	import type { StepProps } from './step-props.js';
	import { dateText, groupByDate, timeText, zoneText } from './times.js';

	interface Props extends StepProps {
		pickerLabels?: Partial<CalendarLabels>;
		onzone: (name: string) => void;
	}

	const { flow, display, pickerLabels, onzone }: Props = $props();

	const { labels, zone, formats } = $derived(display);
	const { service } = $derived(flow);
	const slotsByDate = $derived(groupByDate(flow.slots, zone));
	const dates = $derived([...slotsByDate.keys()]);
	const date = $derived(flow.date && slotsByDate.has(flow.date) ? flow.date : dates[0]);
	const slots = $derived(slotsByDate.get(date) ?? []);
	const zones = $derived([...new Set([...Intl.supportedValuesOf('timeZone'), zone.name])]);
	// The panel alone, so that the form does not carry the picker's typed field.
	const picker = new Picker({
		get value() {
			return date;
		},
		get min() {
			return dates[0];
		},
		get max() {
			return dates.at(-1);
		},
		get locale() {
			return formats.locale;
		},
		get timezone() {
			return zone.name;
		},
		get labels() {
			return pickerLabels;
		},
		isDisabled: (one) => !slotsByDate.has(one),
		onpick: (next) => flow.chooseDate(next as string)
	});
</script>

<div class="dt-time-step">
	<div class="dt-side">
		<div>
			<h2 class="dt-step-title" tabindex="-1">{service?.label}</h2>
			{#if service?.duration}<p class="dt-quiet">{formats.duration(service.duration)}</p>{/if}
		</div>
		{#if service?.description}<p class="dt-quiet">{service.description}</p>{/if}
		{#if service?.resources && !flow.isMoving}
			<label class="dt-labelled">
				{labels.withWhom}
				<select
					class="dt-answer"
					bind:value={() => flow.resourceId, (id) => flow.chooseResource(id)}
				>
					<option value="">{labels.anyone}</option>
					{#each service.resources as { id, label } (id)}<option value={id}>{label}</option>{/each}
				</select>
			</label>
		{/if}
		<label class="dt-labelled">
			{labels.timeZone}
			<select class="dt-answer" bind:value={() => zone.name, onzone}>
				{#each zones as name (name)}<option value={name}>{zoneText(name)}</option>{/each}
			</select>
		</label>
	</div>
	{#if date}
		<div class="dt-days" data-part="picker"><Panel {picker} /></div>
		<div class="dt-times" role="group" aria-label={labels.chooseTime}>
			<h3 class="dt-date" aria-live="polite">{dateText(slots[0].startsAt, display)}</h3>
			<div class="dt-slots">
				{#each slots as slot (slot.startsAt)}
					{@const isChosen = flow.slot?.startsAt === slot.startsAt}
					<button
						class={['dt-action', isChosen && 'dt-primary']}
						type="button"
						data-part="booking-slot"
						aria-pressed={flow.isMoving ? isChosen : undefined}
						onclick={() => flow.chooseSlot(slot)}
					>
						{timeText(slot.startsAt, display)}
						{#if slot.seatsLeft}<small class="dt-seats">
								{labels.seatsLeft(slot.seatsLeft)}
							</small>{/if}
					</button>
				{/each}
			</div>
		</div>
	{:else if !flow.retry}
		<p class="dt-quiet dt-empty" role="status">
			{flow.isLoadingSlots ? labels.loading : labels.noSlots}
		</p>
	{/if}
</div>
{#if flow.isMoving}
	<div class="dt-action-row">
		<button class="dt-action" type="button" onclick={() => flow.stopMove()}>{labels.back}</button>
		{#if flow.slot}
			<button
				class="dt-action dt-primary"
				type="button"
				aria-busy={flow.isSending}
				onclick={() => flow.move()}
			>
				{labels.confirmMove}
			</button>
		{/if}
	</div>
{:else if flow.canChooseService}
	<div class="dt-action-row">
		<button class="dt-action" type="button" onclick={() => flow.chooseService(undefined)}>
			{labels.back}
		</button>
	</div>
{/if}

<style>
	.dt-time-step {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		gap: 20px 28px;
		align-items: start;
	}
	.dt-side,
	.dt-times {
		display: grid;
		gap: 12px;
	}
	.dt-days {
		--dt-picker-cell: min(42px, 12.5cqi);
		justify-self: center;
	}
	.dt-date {
		padding-block-start: 5px;
		font-weight: 600;
	}
	.dt-slots {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(88px, 1fr));
		gap: 6px;
		/* The padding leaves room for a focus ring inside the scrolling box. */
		margin: -3px;
		padding: 3px;
	}
	.dt-times .dt-slots .dt-action {
		padding: 4px 6px;
	}
	.dt-seats {
		font-size: max(12px, 0.75rem);
		font-weight: 400;
	}
	.dt-empty {
		display: grid;
		place-content: center;
		min-block-size: 300px;
	}

	@container dt-booking (width >= 560px) {
		.dt-time-step {
			grid-template-columns: auto minmax(0, 1fr);
		}
		.dt-side,
		.dt-empty {
			grid-column: 1 / -1;
		}
		.dt-slots {
			max-block-size: 300px;
			overflow-y: auto;
			scrollbar-width: thin;
		}
	}
	@container dt-booking (width >= 800px) {
		.dt-time-step {
			grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr);
		}
		.dt-side {
			grid-column: 1;
		}
		.dt-empty {
			grid-column: 2 / -1;
		}
	}
</style>
