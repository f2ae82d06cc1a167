<!-- @component Loads the editor's dialog on first use, and keeps what is typed meanwhile. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { on } from 'svelte/events';
	import { getCalendarContext } from '../../ui/context/context.js';
	import Dialog from '../../ui/controls/Dialog.svelte';
	import Notice from '../../ui/frame/Notice.svelte';

	let { root }: { root: HTMLElement } = $props();

	const { display, features } = getCalendarContext().engine;
	const editor = features.get('editor')!;
	const { close } = editor;
	const { event } = $derived(editor);
	let Editor = $state.raw<typeof import('./Editor.svelte').default>();
	let hasFailed = $state(false);
	/** Starts empty for each event. A line break at its end stands for Enter. */
	let typed = $derived.by(() => {
		void event;
		return '';
	});

	function load(): void {
		hasFailed = false;
		import('./Editor.svelte').then(
			(module) => (Editor = module.default),
			() => (hasFailed = true)
		);
	}

	// Until the dialog is there, keys are the start of a title and not for the grid.
	function keep(key: KeyboardEvent): void {
		if (key.ctrlKey || key.metaKey || /^F\d/.test(key.key)) return;
		key.preventDefault();
		key.stopPropagation();
		if (key.key === 'Escape') close();
		else if (typed.endsWith('\n')) return;
		else if (key.key === 'Backspace') typed = typed.slice(0, -1);
		else if (key.key === 'Enter' && !key.repeat) typed += '\n';
		else if (key.key.length === 1) typed += key.key;
	}

	$effect(() => {
		if (event && !untrack(() => Editor)) load();
	});

	$effect(() => {
		if (event && !Editor && !hasFailed)
			return on(root.ownerDocument, 'keydown', keep, { capture: true });
	});

	// Going to another route, as with Back, closes the editor.
	const firstRoute = untrack(() => features.get('routing')?.arrival);
	$effect(() => {
		const route = features.get('routing')?.arrival;
		untrack(() => route && route !== firstRoute && route.event !== event?.id && close());
	});
</script>

{#if event && Editor}
	{#key event}<Editor {event} {typed} onclose={close} />{/key}
{:else if event && hasFailed}
	<Dialog label={display.labels.editorFailed} ondismiss={close}>
		<Notice
			notice={{ kind: 'problem', message: display.labels.editorFailed, retry: load }}
			ondismiss={close}
		/>
	</Dialog>
{/if}
