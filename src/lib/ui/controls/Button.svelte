<!-- @component A button that looks the same under any page's CSS. -->
<script lang="ts">
	import type { HTMLButtonAttributes } from 'svelte/elements';

	interface Props extends HTMLButtonAttributes {
		/** `bare` has no padding or minimum size. */
		look?: 'plain' | 'outline' | 'primary' | 'icon' | 'small' | 'bare';
	}

	let { look = 'plain', children, ...attributes }: Props = $props();
</script>

<button type="button" {...attributes} class="dt-button" data-look={look}>
	{@render children?.()}
</button>

<style>
	/* The class is repeated to override a page's rules, such as `button:hover:not(:disabled)`. */
	.dt-button.dt-button {
		/* `all` does not reset variables, and some frameworks set these two on every button. */
		--_accent: inherit;
		--_text: inherit;
		all: unset;
		box-sizing: border-box;
		display: inline-flex;
		flex: none;
		align-items: center;
		justify-content: center;
		gap: 4px;
		min-height: var(--_target, 30px);
		padding-inline: 10px;
		border-radius: var(--_control-radius, 7px);
		font-weight: 500;
		white-space: nowrap;
		cursor: pointer;
		user-select: none;
		-webkit-user-select: none;
		touch-action: manipulation;
		-webkit-tap-highlight-color: transparent;

		&::before,
		&::after {
			content: none;
		}
		@media (hover: hover) {
			&:hover {
				background: var(--_surface);
				color: var(--_text);
			}
		}
		&:focus-visible {
			outline: 2px solid var(--_accent-text);
			outline-offset: -2px;
		}
		&:is(:disabled, [aria-disabled='true']) {
			opacity: 0.45;
			pointer-events: none;
		}
		&[data-look='outline'] {
			border: 1px solid var(--_border-day);
		}
		&[data-look='primary'] {
			border: 1px solid transparent;
			background: var(--_accent);
			color: var(--_btn-text);
			outline-offset: 2px;
		}
		&[data-look='icon'] {
			min-width: var(--_target, 30px);
			padding: 0;
			color: var(--_text-2);
		}
		&[data-look='small'] {
			justify-content: start;
			max-width: 100%;
			min-height: var(--_line, 20px);
			padding-inline: 6px;
			overflow: hidden;
			border-radius: 4px;
			color: var(--_text-2);
			font-size: max(11px, 0.6875rem);
		}
		&[data-look='bare'] {
			min-height: 0;
			padding: 0;
			font-weight: inherit;
		}
	}
</style>
