<!-- @component Hour and minute lists for each part of the value. They are native, so phones show wheels. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { on } from 'svelte/events';
	import { DAY_MINUTES } from '../core/day.js';
	import type { Picker } from './picker.svelte.js';
	import { dayAt, minuteAt, type Point } from './points.js';

	let { picker, onpick }: { picker: Picker; onpick: () => void } = $props();

	const { config, cursor } = untrack(() => picker);
	const { formats } = $derived(config.display);
	const names = $derived(new Intl.DisplayNames(formats.locale, { type: 'dateTimeField' }));
	const hasDate = $derived(config.granularity() === 'datetime');
	const isRange = $derived(config.mode() === 'range');
	/** The rows as the user set them. The value differs, as it is sorted and one end may push the other. */
	let draft = $state.raw<{ chosen: Point[]; index: number; value: string }>();
	const chosen = $derived(draft?.value === `${config.points()}` ? draft.chosen : undefined);
	const rows: (Point | undefined)[] = $derived.by(() => {
		// While a range is half picked, the times are those of the new range.
		const moved = config
			.points()
			.map((point) => (picker.anchor ?? dayAt(point)) * DAY_MINUTES + minuteAt(point));
		if (isRange) return [moved[0], moved[1]];
		const current = chosen ?? config.points();
		return current.length && (hasDate || config.mode() === 'single')
			? current
			: [...current, undefined];
	});

	const twoDigits = (count: number): string => formats.digits(`${count}`.padStart(2, '0'));

	function change(list: HTMLSelectElement, index: number, step: number): void {
		const { anchor } = picker;
		const { day, pages } = cursor;
		const current = rows[index] ?? (hasDate ? day * DAY_MINUTES : 0);
		const point = picker.clampTime(current + (+list.value - partOf(current, step)) * step);
		// Arrow keys step through other hours, so an end that was pushed along must be able to move
		// back.
		const wanted = [...(chosen && draft?.index === index ? chosen : rows)].with(index, point);
		const points = wanted.flatMap((other, at) => {
			if (!isRange) return other ?? [];
			// One end pushes the other instead of swapping with it. Times with no date may pass midnight.
			if (hasDate) return Math[at ? 'max' : 'min'](other ?? point, point);
			return at && !index && other === current ? point : (other ?? point);
		});
		if (picker.pick(points)) {
			draft = {
				chosen: isRange && hasDate ? wanted.map((one) => one ?? point) : points,
				index,
				value: `${config.normalize(points)}`
			};
			// A new value would move the months back to its start, and cancel a range that is half picked.
			cursor.goTo(day, pages[0].start);
			if (anchor !== undefined && !index) picker.select(anchor);
			onpick();
		}
		// If the choice was refused or clamped, the value may be unchanged, and Svelte resets nothing.
		list.value = `${rows[index] === undefined ? '' : partOf(rows[index], step)}`;
	}

	// The picker fires its own events on the form, after the value has changed.
	function stopEvents(lists: HTMLElement): void {
		for (const type of ['input', 'change']) on(lists, type, (event) => event.stopPropagation());
	}

	const partOf = (point: Point, step: number): number => Math.floor(minuteAt(point) / step) % 60;
</script>

<div
	class="dt-times"
	{@attach stopEvents}
	onfocusout={({ currentTarget, relatedTarget }) =>
		currentTarget.contains(relatedTarget as Node) || queueMicrotask(() => (draft = undefined))}
>
	{#each rows as point, index (index)}
		{@const date =
			hasDate && rows.length > 1 && point !== undefined
				? formats.day(dayAt(point), 'monthDate')
				: ''}
		<div class="dt-clock" data-part="time">
			<bdi class="dt-phrase">{date || (isRange && index ? '–' : '')}</bdi>
			{#each [60, 1] as step (step)}
				<select
					class="dt-clock-part"
					aria-label={`${names.of(step > 1 ? 'hour' : 'minute')} ${rows.length > 1 ? formats.digits(index + 1) : ''}`.trim()}
					disabled={config.options.disabled}
					value={point === undefined ? '' : `${partOf(point, step)}`}
					onchange={({ currentTarget }) => change(currentTarget, index, step)}
				>
					{#if point === undefined}<option value="" disabled>––</option>{/if}
					{#each { length: step > 1 ? 24 : 60 }, count}
						<option value={`${count}`}>
							{step > 1 && formats.hour12 ? formats.time(count * 60, true) : twoDigits(count)}
						</option>
					{/each}
				</select>
			{/each}
		</div>
	{/each}
</div>

<style>
	.dt-times {
		display: grid;
		justify-content: center;
		justify-items: end;
		gap: 6px;
		padding-block: 6px;
	}
	/* Hours come before minutes in right-to-left scripts too. */
	.dt-clock {
		direction: ltr;
		display: flex;
		align-items: center;
		gap: 6px;
		color: var(--_text-2);
	}
	.dt-clock-part.dt-clock-part {
		all: revert;
		height: var(--_target);
		padding-inline: 6px;
		border: 1px solid var(--_border-day);
		border-radius: 7px;
		background: var(--_solid);
		color: var(--_text);
		font: inherit;

		/* Under 16px, iOS zooms the page in on focus. */
		@media (pointer: coarse) {
			font-size: max(16px, 1rem);
		}
	}
</style>
