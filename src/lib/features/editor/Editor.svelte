<!-- @component The dialog that edits one event. It shows the details instead while editing is not allowed. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { TimelineEvent } from '../../core/event.js';
	import { getCalendarContext } from '../../ui/context/context.js';
	import Dialog from '../../ui/controls/Dialog.svelte';
	import { shiftBeside } from './beside.js';
	import DetailsDialog from './details/DetailsDialog.svelte';
	import EventForm from './form/EventForm.svelte';
	import { Form } from './form/form.svelte.js';
	import type { EarlyInput } from './index.svelte.js';
	import SaveErrors from './SaveErrors.svelte';
	import { Session } from './session.svelte.js';

	let props: { event: TimelineEvent; early: EarlyInput; onclose: () => void } = $props();

	const context = getCalendarContext();
	const { display, features } = context.engine;
	const editor = features.get('editor')!;
	const { event, early, onclose } = untrack(() => ({ ...props }));
	const session = new Session(context.engine, event, onclose);
	const { save, remove, close } = session;
	const form = new Form(event, context.engine);
	untrack(() => editor.isEditable && form.typeAhead(early.text, editor.fields));

	const { eventEditor } = $derived(context.props);
	let submitsAtOnce = $state(early.hasEnter && untrack(() => editor.isEditable));
	let hasInput = false;

	// The form is mounted again if the calendar is locked and unlocked, and must not submit then.
	$effect(() => void (submitsAtOnce = false));

	function ondismiss(how: 'escape' | 'outside'): void {
		const hasChanges = eventEditor ? hasInput : Object.keys(form.patch).length > 0;
		if (how === 'escape' || !hasChanges) close();
	}
</script>

{#if editor.isEditable}
	<Dialog
		label={event.id ? display.labels.editEvent : display.labels.newEvent}
		sheet={context.size.mobile}
		width={392 * context.size.textScale}
		data-part="editor"
		aria-busy={session.busy || undefined}
		oninput={() => (hasInput = true)}
		{ondismiss}
		{@attach (dialog) => (context.size.mobile ? undefined : shiftBeside(dialog))}
	>
		{#if eventEditor}
			{@render eventEditor({ event, save, remove, close })}
			<SaveErrors {session} />
		{:else}
			<EventForm {form} {session} {submitsAtOnce} />
		{/if}
	</Dialog>
{:else}
	<DetailsDialog {session} />
{/if}
