import { untrack } from 'svelte';
import { show, toPlainError } from '../../core/errors.js';

/** Reads options so that a bad one gives a message and its default, not a broken calendar. */
export class OptionReader {
	readonly #reads: { readonly errors: Error[] }[] = [];
	/** Counts the reads, as a feature that loads late adds its own. */
	#count = $state(0);

	/** What is wrong with the options at present. */
	get problems(): Error[] {
		void this.#count;
		return this.#reads.flatMap(({ errors }) => errors);
	}

	/** A value that follows `read`, or `fallback` while that throws. */
	one<V>(read: (errors: Error[]) => V, fallback: () => V): () => V {
		const checked = new Checked((errors): V => {
			try {
				return read(errors);
			} catch (thrown) {
				errors.push(toPlainError(thrown));
				return fallback();
			}
		});
		this.#count = this.#reads.push(checked);
		return () => checked.value;
	}

	/** The items of a list option that can be read. */
	each<I, V>(
		name: string,
		list: () => readonly I[] | undefined,
		read: (item: I, name: string) => V
	): () => V[] {
		const checked = new Checked((errors): V[] =>
			([list() ?? []].flat() as I[]).flatMap((item, index) => {
				try {
					return [read(item, `${name}[${index}]`)];
				} catch (thrown) {
					errors.push(toPlainError(thrown));
					return [];
				}
			})
		);
		this.#count = this.#reads.push(checked);
		return () => checked.value;
	}

	/** A number option within bounds, which may come as text. */
	number(
		name: string,
		read: () => unknown,
		fallback: number,
		[min, max]: [number, number]
	): () => number {
		return this.one(
			() => {
				const value = read() ?? fallback;
				if (value === fallback || (+value >= min && +value <= max)) return +value;
				throw new RangeError(`${name} is ${show(value)}: give a number from ${min} to ${max}`);
			},
			() => fallback
		);
	}

	/** Calls `onproblem` with each problem as it appears. Call it inside an effect root. */
	reportTo(onproblem: (problem: Error) => void): void {
		let reported: string[] = [];
		$effect(() => {
			const { problems } = this;
			const added = problems.filter(({ message }) => !reported.includes(message));
			reported = problems.map(({ message }) => message);
			untrack(() => added.forEach((problem) => onproblem(problem)));
		});
	}

	/** Throws the first problem, for callers that have nowhere to show it. */
	assert(): void {
		const [problem] = this.problems;
		if (problem) throw problem;
	}
}

class Checked<V> {
	readonly value: V;
	readonly errors: Error[];

	constructor(read: (errors: Error[]) => V) {
		const result = $derived.by(() => {
			const errors: Error[] = [];
			return { value: read(errors), errors };
		});
		this.value = $derived(result.value);
		this.errors = $derived(result.errors);
	}
}
