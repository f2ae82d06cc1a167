<!-- @component A time of day that can be typed, or picked from a list. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { DAY_MINUTES } from '../../../core/day.js';
	import { writePoint } from '../../../picker/points.js';
	import { getCalendarContext } from '../../../ui/context/context.js';
	import Combobox from '../../../ui/controls/Combobox.svelte';
	import { parseMinute } from './times.js';
	import { TypedValue, type ValueBinding } from './typed-value.svelte.js';

	interface Props extends ValueBinding {
		label: string;
		describedBy: string;
		invalid?: boolean;
		/** For an end on the day of its start: that start. The list then begins after it, and shows lengths. */
		after?: string;
	}

	let props: Props = $props();

	const STEP = 15;
	const { display } = getCalendarContext().engine;
	const typed = untrack(() => new TypedValue('time', display, props));
	let open = $state(false);
	const start = $derived(parseMinute(props.after ?? ''));
	const current = $derived(parseMinute(props.value));
	const minutes = $derived.by(() => {
		const list = current >= 0 && !(current <= start) ? [current] : [];
		for (let minute = start + STEP || 0; minute < DAY_MINUTES; minute += STEP)
			if (minute !== current) list.push(minute);
		return list.sort((a, b) => a - b);
	});
</script>

<span class="dt-clock-field">
	<Combobox
		class="dt-field"
		size={1}
		label={props.label}
		aria-describedby={props.describedBy}
		aria-invalid={typed.isUnreadable || props.invalid}
		value={typed.text}
		oninput={({ currentTarget }) => {
			typed.type(currentTarget.value);
			open = false;
		}}
		onblur={() => queueMicrotask(() => typed.leave())}
		bind:open
		options={minutes}
		initial={minutes.indexOf(current)}
		onpick={(minute) => typed.pick(writePoint(minute, 'time'))}
	>
		{#snippet row(minute)}
			<bdi class="dt-phrase">{display.formats.time(minute)}</bdi>
			{#if minute > start}
				<bdi class="dt-length">{display.formats.duration(minute - start)}</bdi>
			{/if}
		{/snippet}
	</Combobox>
</span>

<style>
	.dt-clock-field {
		display: flex;
		flex: 2 1 6em;
		min-width: 0;
	}
	.dt-length {
		color: var(--_text-2);
	}
</style>
