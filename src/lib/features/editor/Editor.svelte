<!-- @component The dialog for one event: the form, the app's own, or details where nothing can be changed. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { TimelineEvent } from '../../core/event.js';
	import Dialog from '../../ui/controls/Dialog.svelte';
	import { getCalendarContext } from '../../ui/context/context.js';
	import { titleOf } from '../../ui/events/event-text.js';
	import { beside } from './beside.js';
	import Details from './Details.svelte';
	import EventForm from './EventForm.svelte';
	import FormError from './FormError.svelte';
	import { Form } from './form.svelte.js';
	import { Session } from './session.svelte.js';

	interface Props {
		event: TimelineEvent;
		/** What was typed while the editor loaded, with a line break for Enter. */
		typed: string;
		onclose: () => void;
	}

	let props: Props = $props();

	const context = getCalendarContext();
	const { display, permissions } = context.engine;
	const { event, typed, onclose } = untrack(() => ({ ...props }));
	const session = new Session(context.engine, event, onclose);
	const { save, remove, close } = session;
	const form = new Form(event, context.engine);
	if (!event.id) form.texts.title = typed.trimStart().replace(/\n$/, '');

	const { labels } = $derived(display);
	const isEditable = $derived(event.id ? permissions.canChange(event) : permissions.canAdd);
	const own = $derived(isEditable ? context.props.eventEditor : undefined);
	let isTouched = false;

	// The field that has the focus goes when the calendar is locked.
	function keepFocus(dialog: HTMLDialogElement): void {
		void isEditable;
		if (dialog.open && !dialog.matches(':focus-within')) dialog.focus();
	}

	function ondismiss(how: 'escape' | 'outside'): void {
		const holdsWork = isEditable && (own ? isTouched : Object.keys(form.patch).length > 0);
		if (how === 'escape' || !holdsWork) close();
	}
</script>

<Dialog
	label={!isEditable ? titleOf(event, display) : event.id ? labels.editEvent : labels.newEvent}
	sheet={context.size.mobile}
	width={isEditable ? 392 : 340}
	data-part="editor"
	aria-busy={session.busy || undefined}
	oninput={() => (isTouched = true)}
	{ondismiss}
	{@attach (dialog) => (context.size.mobile ? undefined : beside(dialog))}
	{@attach keepFocus}
>
	{#if isEditable && !own}
		<EventForm {form} {session} submits={!event.id && typed.endsWith('\n')} />
	{:else}
		{#if own}{@render own({ event, save, remove, close })}{:else}<Details {session} />{/if}
		{#each session.violations as { message }, index (index)}<FormError {message} />{/each}
		{#if session.failure}
			<FormError message={session.failure} />
		{/if}
	{/if}
</Dialog>
