import type { Intent } from '../../engine/events/transaction.js';

/** A save that failed, and may be tried again. */
export interface Failure {
	message: string;
	retry(): void;
	adapter: unknown;
	/** An undo has none, and any change outdates it. */
	intents?: Intent<unknown>[];
}

/** The failed saves whose retry would not undo a newer change. */
export class Failures {
	readonly #adapter: () => unknown;
	#all = $state.raw<Failure[]>([]);
	/** The intents in flight, until a newer one is for the same event. */
	readonly #open = new Set<Intent<unknown>>();
	readonly #outdated = new WeakSet<Intent<unknown>>();

	constructor(adapter: () => unknown) {
		this.#adapter = adapter;
	}

	get list(): Failure[] {
		return this.#all.filter(({ adapter }) => adapter === this.#adapter());
	}

	/** Notes that a change has begun, and returns the function that notes its end. */
	begin(intents: Intent<unknown>[]): () => void {
		const isHit = (old: Intent<unknown>): boolean => intents.some((one) => overlap(one, old));
		this.#all = this.list.filter((failure) => failure.intents && !failure.intents.some(isHit));
		for (const old of this.#open) if (isHit(old)) this.#outdated.add(old);
		for (const intent of intents) this.#open.add(intent);
		return () => intents.forEach((intent) => this.#open.delete(intent));
	}

	/** Keeps a failure, unless a newer change has outdated it; says whether it did. */
	add(failure: Failure): boolean {
		if (failure.intents?.some((intent) => this.#outdated.has(intent))) return false;
		this.#all = [...this.list.filter(({ intents }) => intents), failure];
		return true;
	}

	remove(failure: Failure): void {
		this.#all = this.#all.filter((one) => one !== failure);
	}
}

/** Whether two intents are for one event, or one of them for the other's whole series. */
function overlap(a: Intent<unknown>, b: Intent<unknown>): boolean {
	if (!('id' in a && 'id' in b)) return false;
	const isWide = [a, b].some(({ scope = 'this' }) => scope !== 'this');
	const keyOf = (id: string): string => (isWide ? id.replace(/@[^@]*$/, '') : id);
	return keyOf(a.id) === keyOf(b.id);
}
