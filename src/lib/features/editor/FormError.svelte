<!-- @component An error in the editor, or with `warns` a note that does not block saving. -->
<script lang="ts">
	let { message, warns, id }: { message: string; warns?: boolean; id?: string } = $props();
</script>

<div
	{id}
	class="dt-form-message"
	role={warns ? 'status' : 'alert'}
	data-part={warns ? undefined : 'error'}
>
	{message}
</div>

<style>
	.dt-form-message {
		grid-column: 1 / -1;
		box-sizing: border-box;
		width: 100%;
		padding: 5px 8px;
		border-radius: 6px;
		background: color-mix(in srgb, #f59e0b 16%, transparent);
		overflow-wrap: anywhere;
	}
	.dt-form-message[role='alert'] {
		background: color-mix(in srgb, var(--_danger) 9%, transparent);
		color: var(--_danger-text);
	}
</style>
