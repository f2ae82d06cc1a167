<script lang="ts">
	import { untrack } from 'svelte';
	import { dayParts, weekday } from '../../core/day.js';
	import { DAILY, MONTHLY, WEEKLY } from '../../recurrence/rule.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import Choice from './Choice.svelte';
	import FormError from './FormError.svelte';
	import type { Form } from './form.svelte.js';
	import { CUSTOM, isLastOfMonth, NEVER, nthOf } from './repeat.js';
	import Row from './Row.svelte';
	import { FREQUENCY_LABELS, summaryOf, SUNDAY, UNITS } from './summary.js';

	let { form }: { form: Form } = $props();

	const id = $props.id();
	const { display, view } = getCalendarContext().engine;
	const { labels, formats } = $derived(display);
	const repeat = untrack(() => form.repeat);
	const wasCustom = repeat.frequency === CUSTOM;
	const field = { class: 'dt-field', form: '', 'aria-describedby': id };
	const count = { ...field, min: 1, max: 9999 };
	const { weekdays } = $derived(form);
	const monthly = $derived(
		repeat.monthly === 'last' && !isLastOfMonth(form.day) ? 'nth' : repeat.monthly
	);
	const dayName = $derived(formats.day(form.day, 'weekdayLong'));
	const unit = $derived(
		new Intl.NumberFormat(formats.locale, {
			style: 'unit',
			unit: UNITS[repeat.frequency] ?? 'day',
			unitDisplay: 'long'
		})
			.formatToParts(repeat.interval ?? 1)
			.find(({ type }) => type === 'unit')?.value
	);

	function toggle(day: number, box: HTMLInputElement): void {
		const next = box.checked ? [...weekdays, day].sort() : weekdays.filter((one) => one !== day);
		if (next.length) form.setWeekdays(next);
		else box.checked = true;
	}
</script>

<Row caption={labels.repeat}>
	<select {...field} aria-label={labels.repeat} bind:value={repeat.frequency}>
		<option value={NEVER}>{labels.never}</option>
		{#each FREQUENCY_LABELS as name, index (name)}
			<option value={DAILY + index}>{labels[name]}</option>
		{/each}
		{#if wasCustom}<option value={CUSTOM}>{labels.customRule}</option>{/if}
	</select>
	{#if repeat.frequency === MONTHLY}
		<select
			{...field}
			aria-label={labels.day}
			bind:value={() => monthly, (next) => (repeat.monthly = next)}
		>
			<option value="date">{labels.dayOfMonth(dayParts(form.day)[2])}</option>
			<option value="nth">{labels.nthWeekday(nthOf(form.day), dayName)}</option>
			{#if isLastOfMonth(form.day)}<option value="last">{labels.lastWeekday(dayName)}</option>{/if}
		</select>
	{/if}
</Row>
{#if repeat.frequency === WEEKLY}
	<Row caption="">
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
{#if repeat.frequency >= DAILY}
	<Row caption={labels.interval}>
		<input {...count} type="number" aria-label={labels.interval} bind:value={repeat.interval} />
		{unit}
	</Row>
	<Row caption={labels.repeatEnds}>
		<select {...field} aria-label={labels.repeatEnds} bind:value={repeat.ends}>
			<option value="never">{labels.never}</option>
			<option value="on">{labels.onDate}</option>
			<option value="after">{labels.afterCount}</option>
		</select>
		{#if repeat.ends === 'on'}
			<input
				{...field}
				type="date"
				max="9999-12-31"
				aria-label={labels.lastDate}
				bind:value={() => form.until, (next) => form.setUntil(next)}
			/>
		{:else if repeat.ends === 'after'}
			<input {...count} type="number" aria-label={labels.occurrences} bind:value={repeat.count} />
		{/if}
	</Row>
{/if}
{#if repeat.frequency !== NEVER}
	<Row caption="">
		<div class="dt-summary" {id}>
			{#if form.repeatFault}
				<FormError message={labels[form.repeatFault]} />
			{:else}
				{summaryOf(form.series, display)}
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
