<!-- @component An event's details: a card beside the event, or a sheet on phones. -->
<script lang="ts">
	import { getCalendarContext } from '../../../ui/context/context.js';
	import Dialog from '../../../ui/controls/Dialog.svelte';
	import { titleOf } from '../../../ui/events/event-text.js';
	import type { Session } from '../session.svelte.js';
	import Card from './Card.svelte';
	import Details from './Details.svelte';

	let { session }: { session: Session } = $props();

	const { engine, size } = getCalendarContext();
	const event = $derived(engine.events.byId(session.event.id) ?? session.event);
	const label = $derived(titleOf(event, engine.display));
</script>

{#if size.mobile}
	<Dialog {label} sheet data-part="editor" ondismiss={session.close}>
		<Details {event} {session} />
	</Dialog>
{:else}
	<Card {label} isBusy={session.busy} ondismiss={session.close}><Details {event} {session} /></Card>
{/if}
