<script lang="ts">
	import CopyButton from './CopyButton.svelte';

	let code = $state<HTMLElement>();
</script>

<div>
	<code bind:this={code}>npm install daytide</code>
	<CopyButton source={code} label="Copy the command" />
</div>

<style>
	div {
		display: flex;
		align-items: center;
		padding-inline-start: 14px;
		border: 1px solid var(--line);
		border-radius: 9px;
		background: var(--panel);
	}

	code {
		font: 13px var(--mono);
		user-select: all;
	}
</style>
