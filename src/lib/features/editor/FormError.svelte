<script lang="ts">
	let { message, warns }: { message: string; warns?: boolean } = $props();
</script>

<div class="dt-fault" role={warns ? 'status' : 'alert'} data-part={warns ? undefined : 'error'}>
	{message}
</div>

<style>
	.dt-fault {
		grid-column: 1 / -1;
		width: 100%;
		padding: 5px 8px;
		border-radius: 6px;
		background: color-mix(in srgb, #f59e0b 16%, transparent);
		overflow-wrap: anywhere;
	}
	.dt-fault[role='alert'] {
		background: color-mix(in srgb, var(--_danger) 9%, transparent);
		color: var(--_danger-text);
	}
</style>
