<!-- @component Shows the text or the DOM node that a page's function returns. -->
<script lang="ts">
	import type { DayCalendarContent } from '../widget.js';

	let { draw }: { draw: () => DayCalendarContent } = $props();

	function fill(slot: HTMLElement): void {
		try {
			const content = draw() ?? '';
			// A node that is returned again stays in place, and so keeps the focus.
			if (content !== slot.firstChild) slot.replaceChildren(content);
		} catch (error) {
			// The page's mistake must not stop the rest of the calendar from being drawn.
			slot.replaceChildren();
			reportError(error);
		}
	}
</script>

<span class="dt-content" {@attach fill}></span>

<style>
	.dt-content {
		display: contents;
	}
</style>
