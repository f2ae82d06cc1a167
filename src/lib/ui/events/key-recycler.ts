/**
 * Returns a function that assigns a stable key to each id. New ids reuse the keys of removed ones,
 * so that paging updates elements instead of creating them. `forms` identifies each element's inner
 * markup. A key with the same form is preferred, as its children can be reused too.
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
