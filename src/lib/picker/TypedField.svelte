<!-- @component A text field with the button that opens the panel: a popover, or a sheet on phones. -->
<script lang="ts">
	import { flushSync, untrack } from 'svelte';
	import Button from '../ui/controls/Button.svelte';
	import Dialog from '../ui/controls/Dialog.svelte';
	import Icon from '../ui/controls/Icon.svelte';
	import Popover from '../ui/controls/Popover.svelte';
	import type { Entry } from './entry.svelte.js';
	import Panel from './Panel.svelte';
	import type { Picker } from './picker.svelte.js';
	import type { DatePickerProps } from './props.js';

	interface Props {
		picker: Picker;
		given: DatePickerProps;
		entry: Entry;
		label: string;
		faultId: string | undefined;
		joinForm: (input: HTMLInputElement) => () => void;
		onpick: () => void;
	}

	let { picker, given, entry, label, faultId, joinForm, onpick }: Props = $props();

	let shown = $state<'popover' | 'sheet'>();
	let field = $state<HTMLElement>();
	let opener = $state.raw<HTMLElement>();
	// A press outside closes a popover before its click arrives, which must not open it again.
	let wasShown = false;

	// Hydration would write over what was typed before the page's scripts ran.
	const id = $props.id();
	const early = globalThis.document?.querySelector<HTMLInputElement>(`[data-field="${id}"]`);
	if (early && early.value !== early.defaultValue) {
		untrack(() => entry.type(early.value));
		$effect(() => untrack(() => void (early.matches(':focus') || entry.commit())));
	}

	// Text that was refused is taken once it is allowed, as when another field has moved a bound.
	$effect(() => {
		if (entry.settled) entry.commit();
	});

	const onPhone = (): boolean => matchMedia('(width < 520px)').matches;

	function open({ currentTarget }: Event): void {
		opener = currentTarget as HTMLElement;
		entry.commit();
		close();
		flushSync();
		picker.cursor.reset();
		shown = onPhone() ? 'sheet' : 'popover';
		flushSync();
	}

	function close(): void {
		shown = undefined;
		picker.cancel();
	}

	function leave(): void {
		// A field is also left as it is taken off the page.
		queueMicrotask(() => {
			if (!field?.isConnected) return;
			// A message that shows during a press would move what is pressed away from under the pointer.
			if (entry.fault && document.querySelector(':active'))
				addEventListener('mouseup', () => entry.commit(), { once: true, capture: true });
			else entry.commit();
		});
	}

	function onkeydown(key: KeyboardEvent): void {
		if (key.isComposing) return;
		if (key.key === 'Enter') {
			entry.commit();
			close();
			// The form is submitted as soon as this handler returns.
			flushSync();
		} else if (key.key === 'ArrowDown') {
			key.preventDefault();
			open(key);
		} else if (key.key === 'Escape' && (shown || entry.draft !== undefined)) {
			key.preventDefault();
			key.stopPropagation();
			if (shown) close();
			else entry.discard();
		}
	}
</script>

<!-- The popover lines up with this box and gives it the focus, which goes on to what opened it. Until then it takes none, or a dialog would start on it. -->
<!-- svelte-ignore a11y_no_static_element_interactions, a11y_no_noninteractive_tabindex -->
<div
	class="dt-field"
	tabindex={opener && -1}
	data-part="field"
	bind:this={field}
	onfocus={() => opener?.focus({ preventScroll: true })}
	onpointerdown={() => (wasShown = !!shown)}
	onfocusout={({ relatedTarget }) =>
		relatedTarget && !field?.parentNode?.contains(relatedTarget as Node) && close()}
>
	<!-- Svelte does not delegate capturing handlers, so these run before those of a form. -->
	<!-- svelte-ignore a11y_autofocus -->
	<input
		class="dt-field-text"
		type="text"
		data-field={globalThis.document ? undefined : id}
		autocomplete="off"
		size={Math.min(Math.max(entry.text.length + 2, 24), 48)}
		id={given.id}
		placeholder={given.placeholder}
		required={given.required}
		disabled={given.disabled}
		autofocus={given.autofocus}
		aria-label={given['aria-label']}
		title={label}
		aria-labelledby={given['aria-labelledby']}
		aria-describedby={[faultId, given['aria-describedby']].join(' ').trim() || undefined}
		aria-invalid={entry.settled && entry.fault ? true : undefined}
		dir={/[AP]M/.test(entry.text) ? 'ltr' : undefined}
		value={entry.text}
		oninputcapture={({ currentTarget }) => {
			entry.type(currentTarget.value);
			close();
		}}
		onchangecapture={leave}
		onblur={leave}
		onclick={(click) => {
			if (onPhone() || wasShown || !entry.settled) return;
			open(click);
			opener?.focus();
		}}
		onkeydowncapture={onkeydown}
		{@attach joinForm}
	/>
	<Button
		look="icon"
		data-part="open"
		aria-label={label}
		aria-haspopup="dialog"
		aria-expanded={!!shown}
		disabled={given.disabled}
		onclick={(click) => (click.detail && wasShown ? close() : open(click))}
	>
		<Icon name={picker.setup.granularity() === 'time' ? 'down' : 'calendar'} />
	</Button>
</div>

{#snippet panel()}
	<Panel {picker} {given} autofocus {onpick} onclose={close} sheet={shown === 'sheet'} />
{/snippet}

{#if shown === 'sheet' && !given.disabled}
	<Dialog sheet {label} ondismiss={close}>{@render panel()}</Dialog>
{:else if shown && field && !given.disabled}
	<Popover anchor={field} {label} onclose={close}>{@render panel()}</Popover>
{/if}

<style>
	.dt-field {
		display: flex;
		align-items: center;
		min-height: 38px;
		padding-inline-end: 3px;
		border: 1px solid color-mix(in srgb, var(--_text) 28%, transparent);
		border-radius: 8px;
		outline: 0;

		&:has(input:focus) {
			outline: 2px solid var(--_accent-text);
			outline-offset: -1px;
		}
		&:has([aria-invalid]) {
			border-color: var(--_danger);
			outline-color: var(--_danger);
		}
		& ~ :global(.dt-popover.dt-popover) {
			max-height: calc(100dvh - 16px);
			padding: 10px;
			scroll-padding-bottom: 60px;
		}
	}
	/* Repeated, to outweigh rules such as `.site.form input[type]:focus`. */
	.dt-field-text.dt-field-text.dt-field-text.dt-field-text {
		all: unset;
		flex: 1;
		min-width: 0;
		padding: 8px 10px;
		font-size: 14px;
		text-overflow: ellipsis;

		&::placeholder {
			color: var(--_text-3);
		}
		&:disabled {
			opacity: 0.55;
		}
		/* Under 16px, iOS zooms the page in on focus. */
		@media (pointer: coarse) {
			font-size: 16px;
		}
	}
</style>
