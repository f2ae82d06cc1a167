<!-- @component Opens the editor for the slots and events that the app does not take, and loads it on first use. -->
<script lang="ts">
	import type { TimelineEvent } from '../../core/event.js';
	import Dialog from '../../ui/controls/Dialog.svelte';
	import Notice from '../../ui/frame/Notice.svelte';
	import { getStage } from '../../ui/context/context.svelte.js';

	const stage = getStage();
	const { display, edits, routing } = stage.engine;
	let Editor = $state.raw<typeof import('./Editor.svelte').default>();
	let event = $state.raw<TimelineEvent>();
	let failed = $state(false);
	let typed = $state('');

	function open(next: TimelineEvent): boolean {
		if (stage.props.editor === false) return false;
		[event, typed] = [next, ''];
		stage.picked = next.id ? undefined : { ...next };
		load();
		return true;
	}

	function load(): void {
		failed = false;
		import('./Editor.svelte').then(
			(module) => (Editor = module.default),
			() => (failed = true)
		);
	}

	function close(): void {
		event = stage.picked = undefined;
	}

	// Until the editor is there, keys are the start of a title and not for the grid.
	function hold(key: KeyboardEvent): void {
		if (!event || Editor || failed || key.ctrlKey || key.metaKey || /^F\d/.test(key.key)) return;
		key.preventDefault();
		key.stopPropagation();
		if (key.key === 'Escape') close();
		else if (key.key === 'Backspace') typed = typed.slice(0, -1);
		else if (key.key.length === 1) typed += key.key;
	}

	edits.onpick = (place) => open({ id: '', title: '', ...place });
	edits.onopen = open;
	routing.onarrive = (route) => route.event === event?.id || close();
</script>

<svelte:window onkeydowncapture={hold} />

{#if event && Editor}
	{#key event}<Editor {event} {typed} onclose={close} />{/key}
{:else if event && failed}
	<Dialog label={display.labels.editorFailed} ondismiss={close}>
		<Notice message={display.labels.editorFailed} onretry={load} ondismiss={close} />
	</Dialog>
{/if}
