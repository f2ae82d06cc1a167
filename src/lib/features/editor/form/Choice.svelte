<!-- @component A round checkbox or radio button: a weekday, or a colour. -->
<script lang="ts">
	import type { HTMLInputAttributes } from 'svelte/elements';

	interface Props extends HTMLInputAttributes {
		label: string;
		text?: string;
		/** Draws a swatch in this colour. Empty text stands for the automatic colour. */
		color?: string;
	}

	let { label, text, color, ...attributes }: Props = $props();
</script>

<span class="dt-choice" data-swatch={color === undefined ? undefined : ''} title={label}>
	<input class="dt-choice-input" form="" aria-label={label} {...attributes} />
	<span
		class="dt-choice-face"
		aria-hidden="true"
		{@attach (face) => void (face.style.backgroundColor = color ?? '')}
	>
		{text}
	</span>
</span>

<style>
	.dt-choice {
		position: relative;
		display: grid;
		flex: 1 1 0;
		place-items: center;
		min-width: 24px;
		max-width: max(40px, var(--_control));
		height: var(--_control);
	}
	.dt-choice-input.dt-choice-input {
		all: unset;
		position: absolute;
		inset: 0;
		width: 100%;
		height: 100%;
		opacity: 0;
		cursor: pointer;
	}
	/* Pages draw their own ticks on the element that follows an input. */
	.dt-choice-face.dt-choice-face {
		all: unset;
		display: grid;
		place-items: center;
		width: 28px;
		height: 28px;
		border-radius: 50%;
		background: var(--_surface);
		font-size: max(12px, 0.75rem);
		pointer-events: none;

		&::before,
		&::after {
			content: none;
		}
	}
	[data-swatch] .dt-choice-face {
		width: 18px;
		height: 18px;
		background: none;
		box-shadow: inset 0 0 0 1px var(--_scrollbar);
		forced-color-adjust: none;
	}
	:not([data-swatch]) > :checked + .dt-choice-face {
		outline: 2px solid transparent;
		background: var(--_accent);
		color: var(--_btn-text);
	}
	[data-swatch] > :checked + .dt-choice-face {
		outline: 1.5px solid var(--_text-2);
		outline-offset: 2px;
	}
	.dt-choice > .dt-choice-input:focus-visible + .dt-choice-face {
		outline: 2px solid var(--_accent-text);
		outline-offset: 2px;
	}
</style>
