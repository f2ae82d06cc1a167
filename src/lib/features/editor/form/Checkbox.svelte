<!-- @component A checkbox with its label, which looks the same under any page's CSS. -->
<script lang="ts">
	import type { HTMLInputAttributes } from 'svelte/elements';

	let { label, ...attributes }: HTMLInputAttributes & { label: string } = $props();
</script>

<label class="dt-checkbox">
	<input class="dt-tick" type="checkbox" form="" {...attributes} />
	{label}
</label>

<style>
	.dt-checkbox.dt-checkbox {
		all: unset;
		display: flex;
		align-items: center;
		gap: 8px;
		min-height: var(--_control);
		cursor: pointer;
	}
	.dt-tick.dt-tick {
		all: revert;
		flex: none;
		width: 16px;
		height: 16px;
		margin: 0;
		accent-color: var(--_accent);

		&::before,
		&::after {
			content: none;
		}
	}
</style>
