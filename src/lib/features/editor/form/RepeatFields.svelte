<!-- @component How often an event repeats, on which days, and until when. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { dayParts, weekday } from '../../../core/day.js';
	import { DAILY, MONTHLY, WEEKLY } from '../../../recurrence/rule.js';
	import { getCalendarContext } from '../../../ui/context/context.js';
	import Choice from './Choice.svelte';
	import FormError from '../FormError.svelte';
	import DateField from './DateField.svelte';
	import type { RepeatState } from './repeat-state.svelte.js';
	import { CUSTOM, isLastOfMonth, NEVER, nthOf } from './repeat.js';
	import Row from './Row.svelte';
	import { FREQUENCY_LABELS, summaryOf, SUNDAY, UNITS } from '../summary.js';

	let { repeat, wasSubmitted }: { repeat: RepeatState; wasSubmitted: boolean } = $props();

	const id = $props.id();
	const { display, view } = getCalendarContext().engine;
	const { labels, formats } = $derived(display);
	const values = untrack(() => repeat.values);
	const wasCustom = values.frequency === CUSTOM;
	const field = { class: 'dt-field', form: '', 'aria-describedby': id };
	const count = { ...field, min: 1, max: 9999 };
	const { weekdays } = $derived(repeat);
	const monthly = $derived(
		values.monthly === 'last' && !isLastOfMonth(repeat.day) ? 'nth' : values.monthly
	);
	const dayName = $derived(formats.day(repeat.day, 'weekdayLong'));
	const unit = $derived(
		new Intl.NumberFormat(formats.locale, {
			style: 'unit',
			unit: UNITS[values.frequency] ?? 'day',
			unitDisplay: 'long'
		})
			.formatToParts(values.interval ?? 1)
			.find(({ type }) => type === 'unit')?.value
	);

	function toggle(day: number, box: HTMLInputElement): void {
		const next = box.checked ? [...weekdays, day].sort() : weekdays.filter((one) => one !== day);
		if (next.length) repeat.setWeekdays(next);
		else box.checked = true;
	}
</script>

<Row caption={labels.repeat}>
	<select {...field} aria-label={labels.repeat} bind:value={values.frequency}>
		<option value={NEVER}>{labels.never}</option>
		{#each FREQUENCY_LABELS as name, index (name)}
			<option value={DAILY + index}>{labels[name]}</option>
		{/each}
		{#if wasCustom}<option value={CUSTOM}>{labels.customRule}</option>{/if}
	</select>
	{#if values.frequency === MONTHLY}
		<select
			{...field}
			aria-label={labels.day}
			bind:value={() => monthly, (next) => (values.monthly = next)}
		>
			<option value="date">{labels.dayOfMonth(dayParts(repeat.day)[2])}</option>
			<option value="nth">{labels.nthWeekday(nthOf(repeat.day), dayName)}</option>
			{#if isLastOfMonth(repeat.day)}<option value="last">
					{labels.lastWeekday(dayName)}
				</option>{/if}
		</select>
	{/if}
</Row>
{#if values.frequency === WEEKLY}
	<Row caption="" wide>
		{#each { length: 7 }, index}
			{@const day = weekday(SUNDAY + view.shape.firstWeekday + index)}
			<Choice
				type="checkbox"
				label={formats.day(SUNDAY + day, 'weekdayLong')}
				text={formats.day(SUNDAY + day, 'weekdayNarrow')}
				checked={weekdays.includes(day)}
				onchange={({ currentTarget }) => toggle(day, currentTarget)}
			/>
		{/each}
	</Row>
{/if}
{#if values.frequency >= DAILY}
	<Row caption={labels.interval}>
		<input {...count} type="number" aria-label={labels.interval} bind:value={values.interval} />
		{unit}
	</Row>
	<Row caption={labels.repeatEnds}>
		<select {...field} aria-label={labels.repeatEnds} bind:value={values.ends}>
			<option value="never">{labels.never}</option>
			<option value="on">{labels.onDate}</option>
			<option value="after">{labels.afterCount}</option>
		</select>
		{#if values.ends === 'on'}
			<DateField
				label={labels.lastDate}
				value={repeat.until}
				onchange={(date) => repeat.setUntil(date)}
				describedBy={id}
			/>
		{:else if values.ends === 'after'}
			<input {...count} type="number" aria-label={labels.occurrences} bind:value={values.count} />
		{/if}
	</Row>
{/if}
{#if values.frequency !== NEVER}
	<Row caption="">
		<div class="dt-summary" {id}>
			{#if repeat.error}
				{#if wasSubmitted || repeat.error !== 'incompleteTime'}<FormError
						message={labels[repeat.error]}
					/>{/if}
			{:else}
				{summaryOf(repeat.series, display)}
			{/if}
		</div>
	</Row>
{/if}

<style>
	.dt-summary {
		flex: 1;
		color: var(--_text-2);
	}
</style>
