import { parseAst } from 'vite';

/** @typedef {{ type: string, start: number, end: number } & Record<string, Record<string, unknown>>} Node */

const isName = (/** @type {unknown} */ node) => Object(node).value === 'data-part';

/**
 * Gives compiled code a `part` wherever it has a `data-part`: as the key of an object, which covers
 * templates, props and spreads, or in a call that sets the attribute. A `part` that the code sets
 * itself, such as an event's `className`, comes on top of the `data-part`.
 * @param {string} code
 * @returns {string}
 */
export function mirrorParts(code) {
	/** @type {[start: number, end: number, text: string][]} */
	const edits = [];

	/** @param {unknown} value */
	function visit(value) {
		if (!value || typeof value !== 'object') return;
		const node = /** @type {Node} */ (value);
		const isSetter =
			node.type === 'CallExpression' &&
			/^set_?attribute$/i.test(Object(node.callee.property).name ?? '');
		const [element, attribute, parts] = isSetter ? Object(node.arguments) : [];
		if (attribute?.value === 'part' && parts) {
			const own = `${code.slice(element.start, element.end)}.dataset.part`;
			const all = `[${own}, ${code.slice(parts.start, parts.end)}].join(' ').trim()`;
			return void edits.push([parts.start, parts.end, all]);
		}
		const name = [isSetter ? node.arguments : node.type === 'Property' && node.key]
			.flat()
			.find(isName);
		if (!name) return Object.values(node).forEach(visit);
		const { start, end } = /** @type {Node} */ (name);
		const twin = `${code.slice(node.start, start)}'part'${code.slice(end, node.end)}`;
		const both = `${code.slice(node.start, node.end)}, ${twin}`;
		edits.push([node.start, node.end, isSetter ? `(${both})` : both]);
	}

	visit(parseAst(code));
	return edits
		.sort(([one], [other]) => other - one)
		.reduce((text, [start, end, both]) => text.slice(0, start) + both + text.slice(end), code);
}
