<!-- @component A date that can be typed, or picked from a month that the button or the down arrow opens. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import CalendarPopover from '../../../picker/CalendarPopover.svelte';
	import { getCalendarContext } from '../../../ui/context/context.js';
	import Button from '../../../ui/controls/Button.svelte';
	import Icon from '../../../ui/controls/Icon.svelte';
	import { TypedValue, type ValueBinding } from './typed-value.svelte.js';

	let props: ValueBinding & { label: string; describedBy: string; invalid?: boolean } = $props();

	const { display } = getCalendarContext().engine;
	const typed = untrack(() => new TypedValue('day', display, props));
	/** The element that opened the month, and gets the focus back. */
	let opener = $state.raw<HTMLElement>();

	function onkeydown(key: KeyboardEvent): void {
		if (key.key !== 'ArrowDown' || key.isComposing) return;
		key.preventDefault();
		opener = key.currentTarget as HTMLElement;
	}
</script>

<span class="dt-date-field">
	<input
		class="dt-field"
		form=""
		autocomplete="off"
		size="1"
		aria-label={props.label}
		aria-describedby={props.describedBy}
		aria-invalid={typed.isUnreadable || props.invalid}
		value={typed.text}
		oninput={({ currentTarget }) => typed.type(currentTarget.value)}
		onblur={() => queueMicrotask(() => typed.leave())}
		{onkeydown}
	/>
	<Button
		look="icon"
		tabindex={-1}
		aria-label={display.labels.chooseDate}
		aria-haspopup="dialog"
		aria-expanded={!!opener}
		onclick={({ currentTarget }) => (opener = opener ? undefined : currentTarget)}
	>
		<Icon name="calendar" size={14} />
	</Button>
</span>
{#if opener}
	<CalendarPopover
		anchor={opener}
		label={display.labels.chooseDate}
		value={props.value || null}
		onpick={(date) => typed.pick(date)}
		onclose={() => (opener = undefined)}
	/>
{/if}

<style>
	.dt-date-field {
		position: relative;
		display: flex;
		flex: 3 1 9em;
		min-width: 0;
	}
	.dt-date-field > .dt-field.dt-field.dt-field.dt-field {
		padding-inline-end: var(--_target);
	}
	.dt-date-field > :global(.dt-button.dt-button) {
		position: absolute;
		inset-inline-end: 0;
	}
</style>
