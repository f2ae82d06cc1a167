<!-- @component The link in an event's row, if it has a safe `url`. -->
<script lang="ts">
	import type { TimelineEvent } from '../../core/event.js';
	import { safeUrl } from '../../core/safe-url.js';
	import { getCalendarContext } from '../context/context.js';
	import './event-rows.css';
	import { titleOf } from './event-text.js';
	import { linkAttributes } from './link.js';

	let { event, tabbable }: { event: TimelineEvent; tabbable?: boolean } = $props();

	const { display } = getCalendarContext().engine;
	const href = $derived(safeUrl(event.url));
	const text = $derived(`${event.urlLabel ?? ''}`.trim() || display.labels.openLink);
</script>

{#if href}
	<!-- eslint-disable svelte/no-navigation-without-resolve -->
	<a
		class="dt-row-link"
		{href}
		{...linkAttributes(href)}
		tabindex={tabbable ? 0 : -1}
		aria-label="{text}, {titleOf(event, display)}"
		data-part="link"
		data-stop=""
	>
		{text}
	</a>
{/if}
