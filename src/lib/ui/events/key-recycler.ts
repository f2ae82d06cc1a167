/**
 * Gives each id in a list a key that it keeps while it stays. Newcomers take over the keys of those
 * that left, so that paging rewrites elements instead of building them. `forms` numbers the kinds of
 * inside that the elements have: one of the same kind goes first, as its inside can stay too.
 */
export function keyRecycler(): (ids: readonly string[], forms?: readonly number[]) => number[] {
	let held = new Map<string, [key: number, form: number]>();
	let made = 0;
	return (ids, forms = []) => {
		const staying = new Set(ids);
		const free: number[][] = [];
		for (const [id, [key, form]] of [...held].reverse())
			if (!staying.has(id)) (free[form] ??= []).push(key);
		const alike = ids.map((id, index) => held.get(id)?.[0] ?? free[forms[index] ?? 0]?.pop());
		const rest = free.flat();
		const keys = alike.map((key) => key ?? rest.pop() ?? made++);
		held = new Map(ids.map((id, index) => [id, [keys[index], forms[index] ?? 0]]));
		return keys;
	};
}
