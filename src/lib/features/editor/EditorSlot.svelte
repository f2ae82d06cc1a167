<!-- @component Loads the form or the details card on first use, and keeps what is typed meanwhile. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { on } from 'svelte/events';
	import { getCalendarContext } from '../../ui/context/context.js';
	import Dialog from '../../ui/controls/Dialog.svelte';
	import Notice from '../../ui/frame/Notice.svelte';
	import type { EarlyInput } from './index.svelte.js';

	let { root }: { root: HTMLElement } = $props();

	const { display, features } = getCalendarContext().engine;
	const editor = features.get('editor')!;
	const { close } = editor;
	const { event } = $derived(editor);
	let Editor = $state.raw<typeof import('./Editor.svelte').default>();
	let Viewer = $state.raw<typeof import('./details/Viewer.svelte').default>();
	let hasFailed = $state(false);
	const isWaiting = $derived(!!event && !Editor && (editor.isEditable || !Viewer));
	// Each event that is opened gets a new, empty record.
	const early: EarlyInput = $derived.by(() => (void event, { text: '', hasEnter: false }));

	async function load(): Promise<void> {
		hasFailed = false;
		try {
			if (editor.isEditable) Editor = (await import('./Editor.svelte')).default;
			else Viewer = (await import('./details/Viewer.svelte')).default;
		} catch {
			hasFailed = true;
		}
	}

	// Until the dialog is there, keys belong to its first field and must not reach the grid.
	function recordKey(key: KeyboardEvent): void {
		const isShortcut = (key.ctrlKey || key.metaKey) && !key.getModifierState('AltGraph');
		if ((isShortcut && key.key !== 'Enter') || /^F\d/.test(key.key)) return;
		key.preventDefault();
		key.stopPropagation();
		if (key.key === 'Escape') close();
		else if (early.hasEnter) return;
		else if (key.key === 'Backspace') early.text = early.text.slice(0, -1);
		else if (key.key === 'Enter') early.hasEnter = !key.repeat;
		else if (key.key.length === 1) early.text += key.key;
	}

	$effect(() => {
		void [event, editor.isEditable];
		if (isWaiting) untrack(load);
	});

	$effect(() => {
		if (isWaiting && !hasFailed)
			return on(root.ownerDocument, 'keydown', recordKey, { capture: true });
	});

	// Going to another route, as with Back, closes the editor.
	const firstRoute = untrack(() => features.get('routing')?.arrival);
	$effect(() => {
		const route = features.get('routing')?.arrival;
		untrack(() => route && route !== firstRoute && route.event !== event?.id && close());
	});
</script>

{#if event && !isWaiting}
	{#key event}
		{#if Editor}<Editor {event} {early} onclose={close} />{:else}<Viewer
				{event}
				onclose={close}
			/>{/if}
	{/key}
{:else if event && hasFailed}
	<Dialog label={display.labels.editorFailed} ondismiss={close}>
		<Notice
			notice={{ kind: 'problem', message: display.labels.editorFailed, retry: load }}
			ondismiss={close}
		/>
	</Dialog>
{/if}
