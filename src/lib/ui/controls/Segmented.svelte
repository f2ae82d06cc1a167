<!-- @component A row of buttons of which one is selected. -->
<script lang="ts" generics="V">
	import Button from './Button.svelte';

	interface Props {
		label: string;
		options: readonly { value: V; label: string }[];
		value: V;
		disabled?: boolean;
		onchange: (value: V) => void;
	}

	let { label, options, value, disabled, onchange }: Props = $props();
</script>

<div class="dt-segmented" role="group" aria-label={label}>
	{#each options as option (option.value)}
		<Button {disabled} aria-pressed={option.value === value} onclick={() => onchange(option.value)}>
			{option.label}
		</Button>
	{/each}
</div>

<style>
	.dt-segmented {
		--_target: calc(var(--_control, 30px) - 4px);
		display: inline-flex;
		flex-wrap: wrap;
		width: auto;
		margin: 0;
		padding: 2px;
		border-radius: calc(var(--_control-radius, 7px) + 2px);
		background: var(--_surface);
		box-shadow: none;
		color: var(--_text-2);
	}
	.dt-segmented > :global(.dt-button.dt-button) {
		flex: auto;
		margin: 0;
		border-radius: var(--_control-radius, 7px);
	}
	.dt-segmented > :global(.dt-button.dt-button.dt-button[aria-pressed='true']) {
		background: var(--_solid);
		box-shadow:
			0 0 0 1px var(--_border-day),
			0 1px 2px #0000000f;
		color: var(--_text);

		@media (forced-colors: active) {
			border: 2px solid Highlight;
			outline-offset: 1px;
		}
	}
</style>
