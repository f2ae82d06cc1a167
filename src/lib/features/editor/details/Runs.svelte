<!-- @component Text with links in it. The links must already be safe. -->
<script lang="ts">
	import type { TextRun } from '../../../core/description.js';
	import { linkAttributes } from '../../../ui/events/link.js';

	let { runs }: { runs: readonly TextRun[] } = $props();
</script>

<!-- prettier-ignore -->
<span class="dt-runs">{#each runs as { text, href }, index (index)}{#if href}<a class="dt-link" {...linkAttributes(href)}>{text}</a>{:else}{text}{/if}{/each}</span>

<style>
	.dt-runs {
		white-space: pre-wrap;
	}
	.dt-link.dt-link {
		all: unset;
		color: var(--_accent-text);
		text-decoration: underline;
		text-underline-offset: 2px;
		cursor: pointer;

		&:focus-visible {
			outline: 2px solid;
		}
	}
</style>
