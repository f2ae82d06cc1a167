import type { TimelineEvent } from '../../core/event.js';
import { idOfStep, type Step } from '../../engine/events/transaction.js';

const MAX_ENTRIES = 100;

/** The steps of one change as they were stored. */
interface Entry<T> {
	order: number;
	steps: Step<T>[];
}

/** The changes that can be taken back, and those that were and can be made again. */
export class History<T> {
	#stacks = $state.raw<Record<'undo' | 'redo', Entry<T>[]>>({ undo: [], redo: [] });
	#started = 0;

	can(way: 'undo' | 'redo'): boolean {
		return this.#stacks[way].length > 0;
	}

	/** The steps of the change that would be taken back next. */
	peek(way: 'undo' | 'redo'): Step<T>[] {
		return this.#stacks[way].at(-1)?.steps ?? [];
	}

	/** Notes that a change has begun, and returns the function that records what it stored. */
	open(): (steps: Step<T>[]) => void {
		const order = ++this.#started;
		return (steps) => {
			if (!steps.length) return;
			// Changes end in any order, but are taken back in the reverse of that in which they began.
			const undo = [...this.#stacks.undo, { order, steps }].sort((a, b) => a.order - b.order);
			this.#stacks = { undo: undo.slice(-MAX_ENTRIES), redo: [] };
		};
	}

	/** Notes that the last change is being taken back, and returns the function that records how far it got. */
	turn(way: 'undo' | 'redo'): (steps: Step<T>[]) => void {
		const { order } = this.#stacks[way].at(-1) as Entry<T>;
		const started = ++this.#started;
		return (steps) => {
			if (!steps.length) return;
			const ids = new Set(steps.map(idOfStep));
			const left = this.#stacks[way]
				.map((entry) =>
					entry.order === order
						? { order, steps: entry.steps.filter((step) => !ids.has(idOfStep(step))) }
						: entry
				)
				.filter((entry) => entry.steps.length);
			const other = way === 'undo' ? 'redo' : 'undo';
			const gained = [...this.#stacks[other], { order: started, steps }].sort(
				(a, b) => a.order - b.order
			);
			this.#stacks = way === 'undo' ? { undo: left, redo: gained } : { undo: gained, redo: left };
		};
	}

	/** Forgets the change that would be taken back next, when it never can be. */
	drop(way: 'undo' | 'redo'): void {
		this.#stacks = { ...this.#stacks, [way]: this.#stacks[way].slice(0, -1) };
	}

	/** Follows an event to the id under which a server has restored it. */
	rename(id: string, next: string): void {
		const renamed = (event?: TimelineEvent<T>): TimelineEvent<T> | undefined =>
			event?.id === id ? { ...event, id: next } : event;
		for (const entry of [...this.#stacks.undo, ...this.#stacks.redo]) {
			entry.steps = entry.steps.map(({ before, after }) => ({
				before: renamed(before),
				after: renamed(after)
			}));
		}
	}

	clear(): void {
		if (this.can('undo') || this.can('redo')) this.#stacks = { undo: [], redo: [] };
	}
}
