<!-- @component An hour and a minute for each part of the value; native lists, which phones show as wheels. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { on } from 'svelte/events';
	import { DAY_MINUTES } from '../core/day.js';
	import type { Picker } from './picker.svelte.js';
	import { dayAt, minuteAt, type Point } from './points.js';

	let { picker, onpick }: { picker: Picker; onpick: () => void } = $props();

	const { setup, cursor } = untrack(() => picker);
	const { formats } = $derived(setup.display);
	const names = $derived(new Intl.DisplayNames(formats.locale, { type: 'dateTimeField' }));
	const dated = $derived(setup.granularity() === 'datetime');
	const ranged = $derived(setup.mode() === 'range');
	/** The rows as they were chosen, while the value is what they came to, since it is sorted and may be pushed. */
	let draft = $state.raw<{ chosen: Point[]; index: number; value: string }>();
	const chosen = $derived(draft?.value === `${setup.points()}` ? draft.chosen : undefined);
	const rows: (Point | undefined)[] = $derived.by(() => {
		// While a range is half picked, the times are those of the new range.
		const moved = setup
			.points()
			.map((point) => (picker.anchor ?? dayAt(point)) * DAY_MINUTES + minuteAt(point));
		if (ranged) return [moved[0], moved[1]];
		const held = chosen ?? setup.points();
		return held.length && (dated || setup.mode() === 'single') ? held : [...held, undefined];
	});

	const twoDigits = (count: number): string => formats.digits(`${count}`.padStart(2, '0'));

	function change(list: HTMLSelectElement, index: number, step: number): void {
		const { anchor } = picker;
		const { day, pages } = cursor;
		const held = rows[index] ?? (dated ? day * DAY_MINUTES : 0);
		const point = picker.clamp(held + (+list.value - partOf(held, step)) * step);
		// A list passes through other hours on its way, so an end that was pushed comes back.
		const wanted = [...(chosen && draft?.index === index ? chosen : rows)].with(index, point);
		const points = wanted.flatMap((other, at) => {
			if (!ranged) return other ?? [];
			// One end pushes the other along, and never swaps with it; times alone may pass midnight.
			if (dated) return Math[at ? 'max' : 'min'](other ?? point, point);
			return at && !index && other === held ? point : (other ?? point);
		});
		if (picker.offer(points)) {
			draft = {
				chosen: ranged && dated ? wanted.map((one) => one ?? point) : points,
				index,
				value: `${setup.tidy(points)}`
			};
			// A new value would turn the months back to its start, and end a range that is half picked.
			cursor.goTo(day, pages[0].start);
			if (anchor !== undefined && !index) picker.select(anchor);
			onpick();
		}
		// A choice that was refused or moved into bounds may leave the value, and so the markup, as it was.
		list.value = `${rows[index] === undefined ? '' : partOf(rows[index], step)}`;
	}

	// A form hears of the pick from the picker, once the value has changed.
	function keepEvents(lists: HTMLElement): void {
		for (const type of ['input', 'change']) on(lists, type, (event) => event.stopPropagation());
	}

	const partOf = (point: Point, step: number): number => Math.floor(minuteAt(point) / step) % 60;
</script>

<div
	class="dt-times"
	{@attach keepEvents}
	onfocusout={({ currentTarget, relatedTarget }) =>
		currentTarget.contains(relatedTarget as Node) || queueMicrotask(() => (draft = undefined))}
>
	{#each rows as point, index (index)}
		{@const date =
			dated && rows.length > 1 && point !== undefined ? formats.day(dayAt(point), 'monthDate') : ''}
		<div class="dt-clock" data-part="time">
			<bdi class="dt-phrase">{date || (ranged && index ? '–' : '')}</bdi>
			{#each [60, 1] as step (step)}
				<select
					class="dt-clock-part"
					aria-label={`${names.of(step > 1 ? 'hour' : 'minute')} ${rows.length > 1 ? formats.digits(index + 1) : ''}`.trim()}
					disabled={setup.options.disabled}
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
			font-size: 16px;
		}
	}
</style>
