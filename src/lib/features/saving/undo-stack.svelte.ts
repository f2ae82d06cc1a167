import type { TimelineEvent } from '../../core/event.js';
import type { Rename } from '../../engine/events/event-store.svelte.js';
import { idOfWrite, type Transaction } from '../../engine/events/transaction.js';

/** Which way to go through the history. */
export type Direction = 'undo' | 'redo';

/** The writes of a transaction as they were stored. */
export type Stored<T> = Omit<Transaction<T>, 'changes'>;

type Entry<T> = Stored<T> & { order: number };

const MAX_ENTRIES = 100;

/** The transactions that can be undone, and those that were undone and can be redone. */
export class UndoStack<T> {
	#stacks = $state.raw<Record<Direction, Entry<T>[]>>({ undo: [], redo: [] });
	#started = 0;

	can(direction: Direction): boolean {
		return this.#stacks[direction].length > 0;
	}

	/** The transaction that would be reverted next. */
	peek(direction: Direction): Stored<T> | undefined {
		return this.#stacks[direction].at(-1);
	}

	/**
	 * Call this when a transaction begins, with a direction if it is an undo or redo. Pass what was
	 * stored to the returned function. Entries keep the order in which they began, even if they
	 * finish out of order.
	 */
	begin(direction?: Direction): (stored: Stored<T>) => void {
		const order = ++this.#started;
		const reverted = direction && this.#stacks[direction].at(-1)?.order;
		return (stored) => {
			if (!stored.writes.length) return;
			const target = direction === 'undo' ? 'redo' : 'undo';
			const stacks = { undo: [], redo: [] } as Record<Direction, Entry<T>[]>;
			stacks[target] = [...this.#stacks[target], { ...stored, order }]
				.sort((a, b) => a.order - b.order)
				.slice(-MAX_ENTRIES);
			// An undo that was stored only in part leaves its other writes to be undone.
			const ids = new Set(stored.writes.map(idOfWrite));
			for (const entry of direction ? this.#stacks[direction] : []) {
				const writes = entry.writes.filter(
					(one) => entry.order !== reverted || !ids.has(idOfWrite(one))
				);
				if (writes.length) stacks[direction!].push({ ...entry, writes });
			}
			this.#stacks = stacks;
		};
	}

	/** Drops the entry that would be reverted next. */
	drop(direction: Direction): void {
		this.#stacks = { ...this.#stacks, [direction]: this.#stacks[direction].slice(0, -1) };
	}

	/** Updates the ids of events that a store has recreated under new ids. */
	rename(rename: Rename): void {
		const present = (id: string): string => rename(id) ?? id;
		const renamed = (event?: TimelineEvent<T>): TimelineEvent<T> | undefined =>
			event && { ...event, id: present(event.id) };
		for (const entry of [...this.#stacks.undo, ...this.#stacks.redo]) {
			entry.renames = entry.renames.map(([from, to]) => [present(from), present(to)]);
			entry.writes = entry.writes.map((write) => ({
				...write,
				before: renamed(write.before),
				after: renamed(write.after)
			}));
		}
	}

	clear(): void {
		this.#stacks = { undo: [], redo: [] };
	}
}
