<!-- @component Who changed a booking and when, with undo. -->
<script lang="ts">
	import type { Entry } from 'daytide/history';
	import { call } from '../api/call.js';
	import { DESK_API } from './desk-adapter.js';
	import { historyLines } from './history-lines.js';
	import { clockTime, dayName } from './formatting.js';

	interface Props {
		id: string;
		/** Changes whenever the booking may have. */
		revision: string;
		/** Given while the booking waits to be confirmed. */
		onconfirm?: () => Promise<unknown>;
		/** An undo was tried, and the calendar should load again. */
		onundo: () => void;
	}

	let { id, revision, onconfirm, onundo }: Props = $props();

	let entries = $state.raw<Entry[]>([]);
	let loadProblem = $state('');
	let problem = $state('');
	let busy = $state(false);
	/** The number of entries when the question was asked; a newer change withdraws it. */
	let askedAt = $state(0);

	const path = $derived(`${DESK_API}/events/${encodeURIComponent(id)}`);
	const lines = $derived(historyLines(entries));
	const undoable = $derived(lines.find(({ isInEffect }) => isInEffect));
	const canUndo = $derived(!busy && !!undoable);
	const title = $derived((entries.at(-1)?.after ?? entries.at(-1)?.before)?.title);

	$effect(() => {
		void revision;
		void load();
	});

	async function load(): Promise<void> {
		try {
			const loaded = await call<Entry[]>(`${path}/history`);
			// A history only grows, so a shorter one is a stale response.
			if (loaded.length > entries.length) entries = loaded;
			loadProblem = '';
		} catch (error) {
			loadProblem = (error as Error).message;
		}
	}

	async function attempt(change: () => Promise<unknown>): Promise<void> {
		[busy, problem] = [true, ''];
		await change().catch((error: Error) => (problem = error.message));
		await load();
		busy = false;
	}

	function askOrUndo(): void {
		if (canUndo && undoable?.isFirst) askedAt = entries.length;
		else void undo();
	}

	async function undo(): Promise<void> {
		if (!canUndo) return;
		askedAt = 0;
		// The version ensures that this undoes the change that is shown, and not someone else's later
		// one.
		await attempt(() => call(`${path}/undo`, {}, { 'If-Match': `"${entries.length}"` }));
		onundo();
	}
</script>

{#if title}<h3>{title}</h3>{/if}
{#if entries.length}
	<div class="actions">
		<!-- Not disabled, which would drop the keyboard's focus. -->
		<button aria-disabled={!canUndo} onclick={askOrUndo}>Undo last change</button>
		{#if onconfirm}<button onclick={() => busy || attempt(onconfirm)}>Confirm</button>{/if}
	</div>
{/if}
{#if askedAt && askedAt === entries.length}
	<div role="alertdialog" aria-labelledby="undo-question">
		<span id="undo-question">That removes this booking. Remove it?</span>
		<div class="actions">
			<button onclick={undo}>Remove booking</button>
			<button onclick={() => (askedAt = 0)} {@attach (button) => button.focus()}>Keep it</button>
		</div>
	</div>
{/if}
{#if problem || loadProblem}<p role="alert">{problem || loadProblem}</p>{/if}
<ol aria-live="polite">
	{#each lines as { version, what, who, at, isUndone } (version)}
		<li>
			<svelte:element this={isUndone ? 'del' : 'span'}>{what}</svelte:element>
			<small>{who} · <time datetime={at}>{dayName(at)}, {clockTime(at)}</time></small>
		</li>
	{/each}
</ol>

<style>
	h3,
	p,
	[role='alertdialog'],
	ol {
		margin: 0;
		font-size: 13px;
		overflow-wrap: anywhere;
	}

	h3 {
		font-weight: 500;
	}

	.actions {
		display: flex;
		flex-wrap: wrap;
		gap: 6px;
		margin-block: 8px;
	}

	button[aria-disabled='true'] {
		opacity: 0.5;
		cursor: default;
	}

	p {
		margin-block-end: 8px;
		color: light-dark(#b91c1c, #fca5a5);
	}

	ol {
		padding: 0;
		list-style: none;
	}

	li {
		display: grid;
		padding: 4px 0 4px 10px;
		border-inline-start: 2px solid var(--wash);
		line-height: 1.35;
	}

	li:first-child {
		border-color: var(--accent);
	}

	del,
	small {
		color: var(--muted);
	}

	small {
		font-size: 11px;
	}
</style>
