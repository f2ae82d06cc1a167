<!-- @component A line of the editor: a caption, and fields that look the same under any page's CSS. -->
<script lang="ts">
	import type { Snippet } from 'svelte';

	interface Props {
		caption?: string;
		required?: boolean;
		/** On a phone the fields take the whole width, under the caption. */
		wide?: boolean;
		children: Snippet;
	}

	let { caption, required, wide, children }: Props = $props();
</script>

<div class={['dt-editor-row', wide && 'dt-wide']}>
	{#if caption !== undefined}<span class="dt-caption" aria-hidden="true">
			{caption}{caption && required ? '\u00a0*' : ''}
		</span>{/if}
	<div class="dt-fields">{@render children()}</div>
</div>

<style>
	.dt-editor-row {
		display: flex;
		align-items: start;
		gap: 8px;
	}
	.dt-caption {
		display: flex;
		flex: 0 0 max(76px, 4.75rem);
		align-items: center;
		min-width: 0;
		min-height: var(--_control);
		color: var(--_text-2);
		line-height: 1.2;
		overflow-wrap: anywhere;
	}
	.dt-fields {
		display: flex;
		flex: 1;
		flex-wrap: wrap;
		align-items: center;
		gap: 4px;
		min-width: 0;
		min-height: var(--_control);
	}
	/* Repeated, to outweigh rules such as `.site.form input[type]:focus`. */
	.dt-fields :global .dt-field.dt-field.dt-field {
		all: revert;
		box-sizing: border-box;
		flex: 1 1 auto;
		min-width: 0;
		max-width: 100%;
		height: var(--_control);
		padding: 0 8px;
		border: 1px solid transparent;
		border-radius: var(--_control-radius);
		outline: 0;
		background: var(--_surface);
		color: var(--_text);
		font: inherit;

		&:focus-within {
			outline: 2px solid var(--_accent-text);
			outline-offset: -1px;
		}
		&::placeholder {
			color: var(--_text-3);
		}
		&[aria-invalid='true'] {
			border-color: var(--_danger);
			outline-color: var(--_danger);
		}
		&[type='number'] {
			flex: 0 0 88px;
			width: 88px;
		}
		&:is(textarea) {
			width: 100%;
			height: auto;
			min-height: 52px;
			max-height: 200px;
			padding-block: 6px;
			resize: none;
			field-sizing: content;
		}
		&.dt-shrinks {
			width: 0;
		}
		&.dt-title-field {
			height: max(40px, 2.5rem);
			margin-bottom: 4px;
			font-size: max(17px, 1.0625rem);
			font-weight: 600;
		}
	}
	/* Under 16 px, iOS zooms the page to a focused field. */
	:global(.dt-sheet) .dt-fields :global(.dt-field.dt-field:not(.dt-title-field)) {
		font-size: max(16px, 1rem);
	}
	@media (pointer: coarse) {
		.dt-fields :global(.dt-field.dt-field:not(.dt-title-field)) {
			font-size: max(16px, 1rem);
		}
	}
	:global(.dt-sheet) .dt-wide {
		flex-direction: column;
		align-items: stretch;
		gap: 2px;

		.dt-caption {
			flex: none;
			min-height: 0;
		}
	}
</style>
