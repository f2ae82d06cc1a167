const RELATIVE_IMPORT = /\bimport\((['"]\.[^'"]+['"])\)/g;

/**
 * Turns compiled code's `import()` into static imports. In a single script nothing can
 * load later, and one `import()` makes the bundler wrap every module that it reaches in a function.
 * @param {string} code
 * @returns {string}
 */
export function staticImports(code) {
	/** @type {string[]} */
	const imports = [];
	const rest = code.replace(RELATIVE_IMPORT, (_, path) => {
		const name = `$$imported${imports.length}`;
		imports.push(`\nimport * as ${name} from ${path};`);
		return `Promise.resolve(${name})`;
	});
	return rest + imports.join('');
}
