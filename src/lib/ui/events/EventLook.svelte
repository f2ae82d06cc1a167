<!-- @component The look of the events inside it, whichever list draws them. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	let { children }: { children: Snippet } = $props();
</script>

{@render children()}

<style>
	:global {
		/*
		 * Frameworks style `[role=button]`, so all that they set is set here. Each event pays for every
		 * longhand, so there are as few as will do, and the root's reset leaves events out.
		 */
		.dt-event[data-part] {
			display: block;
			width: auto;
			min-height: 0;
			margin: 0;
			padding: 0 4px;
			overflow: clip;
			border-width: 0;
			border-image-source: none;
			/* Longhands: a shorthand with a variable is parsed again for each element. */
			border-inline-start-width: 3px;
			border-inline-start-style: solid;
			border-inline-start-color: var(--_edge);
			border-radius: 4px;
			outline-style: none;
			background-image: none;
			background-clip: border-box;
			background-color: var(--_fill);
			box-shadow: none;
			color: var(--_ink);
			font-size: 12px;
			font-weight: 400;
			line-height: 15px;
			text-align: start;
			white-space: nowrap;
			cursor: pointer;
			transition-property: none;

			@media (forced-colors: active) {
				border: 1px solid;
				border-inline-start-width: 3px;
			}
		}
		/* As light as that reset, so that an app's plain rule applies. */
		:where(.dt-event):is(*, a a a a) {
			box-sizing: border-box;
			font-family: inherit;
		}
		.dt-event[data-shape='box'] {
			position: absolute;
			margin-inline-end: 1px;
			margin-bottom: 1px;
			text-overflow: ellipsis;
			contain: strict;
		}
		.dt-event[data-fit='tight'] {
			padding-inline: 2px 0;
		}
		.dt-event[data-fit='sliver'] {
			padding: 0;
			border-inline-start-width: 1px;
			border-radius: 0;
		}
		/* A clip is paint work in every frame of a drag, and here there is nothing to clip. */
		.dt-event[data-fit='sliver']:empty {
			overflow: visible;
			contain: none;
		}
		.dt-event[data-shape='bar'],
		.dt-event[data-shape='dot'] {
			position: absolute;
			display: flex;
			align-items: center;
			gap: 5px;
			height: var(--_line);
			margin-inline: 2px;
			contain: strict;
		}
		.dt-event[data-shape='dot'],
		.dt-event[data-shape='row'] {
			border-inline-start: 0;
			background: none;
			color: var(--_text);
		}
		.dt-event[data-shape='row'] {
			padding: 0;
			border-radius: 8px;
			font-size: inherit;
			line-height: inherit;
			white-space: normal;
		}
		.dt-event[data-fit='own'] {
			padding: 7px 8px;
		}
		.dt-event:is([data-shape='dot'], [data-shape='row'])[data-past] {
			color: var(--_text-2);
		}
		.dt-event[data-shape='box'][data-cut~='start'] {
			border-start-start-radius: 0;
			border-start-end-radius: 0;
		}
		.dt-event[data-shape='box'][data-cut~='end'] {
			border-end-start-radius: 0;
			border-end-end-radius: 0;
		}
		.dt-event[data-shape='bar'][data-cut~='start'] {
			border-inline-start-color: transparent;
			border-start-start-radius: 0;
			border-end-start-radius: 0;
		}
		.dt-event[data-shape='bar'][data-cut~='end'] {
			border-start-end-radius: 0;
			border-end-end-radius: 0;
		}
		.dt-event[data-status='tentative'] {
			border: 1px dashed var(--_edge);
		}
		.dt-event[data-status='cancelled'] {
			text-decoration: line-through;
		}
		/* The repeat mark; as a character it needs no image, which a page's policy might forbid. */
		.dt-event[data-repeats] :is(.dt-event-title, .dt-row-title, .dt-bar-title)::before {
			content: '↻' / '';
			margin-inline-end: 3px;
			font-weight: 400;
		}
		.dt-event[data-selected] {
			outline: 1.5px solid var(--_edge);
			outline-offset: -1.5px;

			@media (forced-colors: active) {
				outline: 3px double Highlight;
				outline-offset: -4px;
			}
		}
		.dt-event:focus-visible {
			outline: 2px solid var(--_text);
			outline-offset: -2px;
		}
		.dt-event[data-origin] {
			opacity: 0.4;
		}
		.dt-event[data-dragging] {
			z-index: 3;
			outline: 1px solid var(--_edge);
			outline-offset: -1px;
			background: var(--_fill);
			box-shadow: 0 4px 14px #0003;
			pointer-events: none;
		}
		.dt-event[data-invalid] {
			border-color: var(--_danger);
			outline: 1.5px dashed var(--_danger);
			background: var(--_surface);
			color: var(--_danger-text);
		}

		/* A finger has no cursor, so the event that it holds or has tapped shows where it resizes. */
		[data-mobile] .dt-event[data-handles~='bottom']:is([data-selected], [data-dragging])::after {
			content: '';
			position: absolute;
			inset: auto calc(50% - 12px) 3px;
			border-top: 3px solid var(--_edge);
			border-radius: 2px;
		}

		@media (hover: hover) {
			.dt-event:hover {
				box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--_edge) 45%, transparent);
			}
			.dt-event:is([data-shape='dot'], [data-shape='row']):hover {
				background: var(--_surface);
				box-shadow: none;
			}
			/* The handles only give a cursor, so they exist only under the pointer. */
			.dt-event[data-handles~='top']:hover::before,
			.dt-event[data-handles~='bottom']:hover::after {
				content: '';
				position: absolute;
				inset: 0 0 auto;
				height: min(6px, 25%);
				cursor: ns-resize;
			}
			.dt-event[data-handles~='bottom']:hover::after {
				inset: auto 0 0;
				height: min(8px, 33%);
			}
			.dt-event[data-handles~='start']:hover::before,
			.dt-event[data-handles~='end']:hover::after {
				content: '';
				position: absolute;
				inset-block: 0;
				inset-inline: 0 auto;
				width: min(4px, 25%);
				cursor: ew-resize;
			}
			.dt-event[data-handles~='end']:hover::after {
				inset-inline: auto 0;
				width: min(8px, 33%);
			}
		}
	}
</style>
