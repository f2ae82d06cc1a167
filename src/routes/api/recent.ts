/** Keeps the values that were used last, up to a number. */
export class Recent<Value> {
	readonly #values = new Map<string, Value>();
	readonly #limit: number;

	constructor(limit: number) {
		this.#limit = limit;
	}

	/** The value under a key, which `open` makes if it is not kept. */
	get(key: string, open: () => Value): Value {
		const value = this.#values.get(key) ?? open();
		this.#values.delete(key);
		this.#values.set(key, value);
		if (this.#values.size > this.#limit) this.#values.delete([...this.#values.keys()][0]);
		return value;
	}
}
