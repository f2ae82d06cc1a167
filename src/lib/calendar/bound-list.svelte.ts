/**
 * A bindable list prop. Svelte turns a list that is assigned to an unbound prop into deep state,
 * which makes every later read of a long plain list slow; this hands back the plain list instead.
 */
export class BoundList<I> {
	readonly #get: () => readonly I[] | undefined;
	readonly #set: (list: I[]) => void;
	readonly #plain = new WeakMap<readonly I[], I[]>();

	constructor(get: () => readonly I[] | undefined, set: (list: I[]) => void) {
		this.#get = get;
		this.#set = set;
	}

	get current(): readonly I[] | undefined {
		const list = this.#get();
		return (list && this.#plain.get(list)) ?? list;
	}

	set(list: I[]): void {
		const before = this.current;
		// `$state` hands back a list that is state already, and wraps any other.
		const wrapped = $state(before);
		this.#set(list);
		const after = this.#get();
		if (after && !Object.is(wrapped, before)) this.#plain.set(after, list);
	}
}
