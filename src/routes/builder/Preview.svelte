<!-- @component A widget with the snippet's attributes, which reports what is changed in it. -->
<script lang="ts">
	import type { DayCalendarElement } from 'daytide/widget';
	import { entriesOf, type Attributes } from './snippet.js';

	interface Props {
		tag: string;
		scripts: string[];
		attributes: Attributes;
		onview: (id: string) => void;
		/** Takes the list after an edit, and returns it as the attribute's new text. */
		onevents: (events: readonly object[]) => string;
	}

	let { tag, scripts, attributes, onview, onevents }: Props = $props();

	/** The attributes that the widget has been given. */
	let applied: Record<string, string> = {};

	$effect(() => {
		for (const src of scripts) {
			if ([...document.scripts].some((script) => script.src === src)) continue;
			document.head.append(Object.assign(document.createElement('script'), { src }));
		}
	});

	// Svelte would set properties, but the preview must read the same text as the snippet.
	function setAttributes(widget: DayCalendarElement): void {
		const wanted = Object.fromEntries(entriesOf(attributes));
		for (const name in applied) if (!(name in wanted)) widget.removeAttribute(name);
		for (const name in wanted)
			if (applied[name] !== wanted[name]) widget.setAttribute(name, wanted[name]);
		applied = wanted;
	}

	function reportChanges(widget: DayCalendarElement): void {
		widget.addEventListener('viewchange', ({ detail }) => onview(detail));
		// The event comes just before the change is saved to the list.
		widget.addEventListener('eventchange', () =>
			setTimeout(() => {
				// Setting the attribute again would discard the undo history.
				if (applied.events && widget.events) applied.events = onevents(widget.events);
			})
		);
	}
</script>

<svelte:element this={tag} {@attach setAttributes} {@attach reportChanges} />
