<!-- @component Shows an event's details in a calendar that has not loaded the form. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { TimelineEvent } from '../../../core/event.js';
	import { getCalendarContext } from '../../../ui/context/context.js';
	import { Session } from '../session.svelte.js';
	import DetailsDialog from './DetailsDialog.svelte';

	let { event, onclose }: { event: TimelineEvent; onclose: () => void } = $props();

	const { engine } = getCalendarContext();
	const session = untrack(() => new Session(engine, event, onclose));
</script>

<DetailsDialog {session} />
