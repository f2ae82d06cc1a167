<!-- @component The shortcuts of a picker; one that is not allowed says why. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { DAY_MINUTES, dayToIso, eachDay } from '../core/day.js';
	import { toError } from '../core/errors.js';
	import Button from '../ui/controls/Button.svelte';
	import type { PickerPreset } from './options.js';
	import type { Picker } from './picker.svelte.js';
	import { dayAt, type Point } from './points.js';
	import { builtInPresets, type BuiltInPresetId } from './presets.js';

	interface Props {
		picker: Picker;
		presets: readonly PickerPreset[];
		onpick: () => void;
	}

	let { picker, presets, onpick }: Props = $props();

	const { setup } = untrack(() => picker);

	function pointsOf(preset: PickerPreset): Point[] {
		const { today, formats } = setup.display;
		const range = preset.range({ today: dayToIso(today), locale: formats.locale });
		const [from, to] = [range.start, range.end].map((end) =>
			setup.readDay(end, `Preset ${preset.id}:`)
		);
		// "This month" up to a `max` of today is the month so far; what is wholly outside stays, and is refused.
		const start = Math.min(Math.max(from, dayAt(setup.min())), to);
		const last = Math.max(Math.min(to, dayAt(setup.max())), start);
		const mode = setup.mode();
		const days =
			mode === 'multiple'
				? eachDay({ start, end: last + 1 })
				: mode === 'range'
					? [start, last]
					: [start];
		const toEnd = mode === 'range' && setup.granularity() === 'datetime' ? DAY_MINUTES - 1 : 0;
		return days.map((day, index) => {
			const point = day * DAY_MINUTES + index * toEnd;
			return dayAt(picker.clamp(point)) === day ? picker.clamp(point) : point;
		});
	}

	function apply(preset: PickerPreset): void {
		try {
			if (picker.offer(pointsOf(preset))) onpick();
		} catch (thrown) {
			picker.message = toError(thrown).message;
		}
	}
</script>

<div class="dt-presets">
	{#each presets as preset, index (index)}
		<Button
			look="outline"
			data-part="preset"
			disabled={setup.options.disabled}
			onclick={() => apply(preset)}
		>
			{builtInPresets.some(({ id, label }) => id === preset.id && label === preset.label)
				? setup.display.labels[preset.id as BuiltInPresetId]
				: preset.label}
		</Button>
	{/each}
</div>

<style>
	.dt-presets {
		contain: inline-size;
		display: flex;
		flex-wrap: wrap;
		gap: 6px;
		padding-block: 6px 2px;
		font-size: 12px;
	}
</style>
