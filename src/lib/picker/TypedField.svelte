<!-- @component A text field with the button that opens the panel: a popover, or a sheet on phones. -->
<script lang="ts">
	import { flushSync, untrack } from 'svelte';
	import Button from '../ui/controls/Button.svelte';
	import type Dialog from '../ui/controls/Dialog.svelte';
	import Icon from '../ui/controls/Icon.svelte';
	import Popover from '../ui/controls/Popover.svelte';
	import type { FieldState } from './field-state.svelte.js';
	import Panel from './Panel.svelte';
	import type { Picker } from './picker.svelte.js';
	import type { DatePickerProps } from './props.js';

	interface Props {
		picker: Picker;
		options: DatePickerProps;
		field: FieldState;
		errorId: string | undefined;
	}

	let { picker, options, field, errorId }: Props = $props();

	const { label, onpick } = $derived(field);

	let shown = $state(false);
	let Sheet = $state.raw<typeof Dialog>();
	let box = $state<HTMLElement>();
	let opener = $state.raw<HTMLElement>();
	// A press outside closes a popover before its click arrives, which must not open it again.
	let wasShown = false;

	// Hydration would overwrite text that was typed before the page's scripts ran.
	const id = $props.id();
	const serverInput = globalThis.document?.querySelector<HTMLInputElement>(`[data-field="${id}"]`);
	if (serverInput && serverInput.value !== serverInput.defaultValue) {
		untrack(() => field.type(serverInput.value));
		$effect(() => untrack(() => void (serverInput.matches(':focus') || field.commit())));
	}

	// Refused text is committed once it is allowed, such as after another field has changed `min`.
	$effect(() => {
		if (!field.typing) field.commit();
	});

	const onPhone = (): boolean =>
		box!.ownerDocument.defaultView!.matchMedia('(width < 520px)').matches;

	async function open({ currentTarget }: Event): Promise<void> {
		opener = currentTarget as HTMLElement;
		field.commit();
		close();
		flushSync();
		picker.cursor.reset();
		// Only phones load the sheet. If that fails, they get the popover.
		const sheet = onPhone() && import('../ui/controls/Dialog.svelte').catch(() => undefined);
		Sheet = sheet ? (await sheet)?.default : undefined;
		shown = true;
		flushSync();
	}

	function close(): void {
		shown = false;
		picker.cancel();
	}

	function commitOnLeave(): void {
		// Removing a field from the page also blurs it, which must not commit.
		queueMicrotask(() => {
			if (!box?.isConnected) return;
			const page = box.ownerDocument;
			// An error that appears during a press would move the pressed element, and the click would miss.
			if (field.error && page.querySelector(':active'))
				page.addEventListener('mouseup', () => field.commit(), { once: true, capture: true });
			else field.commit();
		});
	}

	function onkeydown(key: KeyboardEvent): void {
		if (key.isComposing) return;
		if (key.key === 'Enter') {
			field.commit();
			close();
			// The form is submitted as soon as this handler returns.
			flushSync();
		} else if (key.key === 'ArrowDown') {
			key.preventDefault();
			open(key);
		} else if (key.key === 'Escape' && (shown || field.draft !== undefined)) {
			key.preventDefault();
			key.stopPropagation();
			if (shown) close();
			else field.discard();
		}
	}
</script>

<!-- The popover returns the focus to this box, which passes it to the opener. It is not focusable before that, or a dialog would focus it on opening. -->
<!-- svelte-ignore a11y_no_static_element_interactions, a11y_no_noninteractive_tabindex -->
<div
	class="dt-field"
	tabindex={opener && -1}
	data-part="field"
	bind:this={box}
	onfocus={() => opener?.focus({ preventScroll: true })}
	onpointerdown={() => (wasShown = shown)}
	onfocusout={({ relatedTarget }) =>
		relatedTarget && !box?.parentNode?.contains(relatedTarget as Node) && close()}
>
	<!-- Svelte does not delegate capturing handlers, so these run before those of a form. -->
	<!-- svelte-ignore a11y_autofocus -->
	<input
		class="dt-field-text"
		type="text"
		data-field={globalThis.document ? undefined : id}
		autocomplete="off"
		size={Math.min(Math.max(field.text.length + 2, 24), 48)}
		id={options.id}
		placeholder={options.placeholder}
		required={options.required}
		disabled={options.disabled}
		autofocus={options.autofocus}
		aria-label={options['aria-label']}
		title={label}
		aria-labelledby={options['aria-labelledby']}
		aria-describedby={[errorId, options['aria-describedby']].join(' ').trim() || undefined}
		aria-invalid={!field.typing && field.error ? true : undefined}
		dir={/[AP]M/.test(field.text) ? 'ltr' : undefined}
		value={field.text}
		oninputcapture={({ currentTarget }) => {
			field.type(currentTarget.value);
			close();
		}}
		onchangecapture={commitOnLeave}
		onblur={commitOnLeave}
		onclick={(click) => {
			if (onPhone() || wasShown || field.typing) return;
			open(click);
			opener?.focus();
		}}
		onkeydowncapture={onkeydown}
		{@attach field.joinForm}
	/>
	<Button
		look="icon"
		data-part="open"
		aria-label={label}
		aria-haspopup="dialog"
		aria-expanded={shown}
		disabled={options.disabled}
		onclick={(click) => (click.detail && wasShown ? close() : open(click))}
	>
		<Icon name={picker.config.granularity() === 'time' ? 'down' : 'calendar'} />
	</Button>
</div>

{#snippet panel()}
	<Panel {picker} {options} autofocus {onpick} onclose={close} sheet={!!Sheet} />
{/snippet}

{#if shown && Sheet && !options.disabled}
	<Sheet sheet {label} ondismiss={close}>{@render panel()}</Sheet>
{:else if shown && box && !options.disabled}
	<Popover anchor={box} {label} onclose={close}>{@render panel()}</Popover>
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
		font-size: max(14px, 0.875rem);
		text-overflow: ellipsis;

		&::placeholder {
			color: var(--_text-3);
		}
		&:disabled {
			opacity: 0.55;
		}
		/* Under 16px, iOS zooms the page in on focus. */
		@media (pointer: coarse) {
			font-size: max(16px, 1rem);
		}
	}
</style>
