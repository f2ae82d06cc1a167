import { presets, type PresetName } from './presets.js';

/** CSS values by property name. */
export type Declarations = ReadonlyMap<string, string>;

const PIECES = /\/\*[^]*?(?:\*\/|$)|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\\.|--[\w-]+\s*:|[^]/g;

/** Splits CSS at each `;` and before each `--name:`, and drops comments. */
export function splitStatements(css: string): string[] {
	const statements = [''];
	let depth = 0;
	for (const piece of css.match(PIECES) ?? []) {
		if (piece === '(') depth++;
		if (piece === '"' || piece === "'") depth = Infinity;
		if (piece === ')' && depth) depth--;
		if (!depth && (piece === ';' || piece.startsWith('--'))) statements.push('');
		if (depth || piece !== ';') {
			statements[statements.length - 1] += piece.startsWith('/*') ? ' ' : piece;
		}
	}
	// An unclosed statement is dropped, because it would swallow the CSS that is appended to it.
	if (depth)
		console.warn(`Daytide: "${statements.pop()?.trim()}" has an unclosed bracket or quote.`);
	return statements.map((statement) => statement.trim()).filter(Boolean);
}

/** Reads a theme string, in which a preset's name stands for that preset and the last value wins. */
export function readTheme(theme: string): Declarations {
	const declarations = new Map<string, string>();
	for (const statement of splitStatements(theme)) {
		const preset = statement.toLowerCase();
		const [, name, value] = /^([\w-]+)\s*:\s*([^]*?)\s*(?:!important)?$/.exec(statement) ?? [];
		if (Object.hasOwn(presets, preset)) {
			for (const entry of readTheme(presets[preset as PresetName])) declarations.set(...entry);
		} else if (value) {
			declarations.set(name, value);
		} else {
			console.warn(
				`Daytide: theme "${statement}" is neither a declaration, such as --dt-accent: #e11d48, nor one of ${Object.keys(presets).join(', ')}.`
			);
		}
	}
	return declarations;
}

/** Writes declarations for a style attribute. */
export function writeDeclarations(declarations: Iterable<readonly [string, string]>): string {
	return Array.from(declarations, ([name, value]) => `${name}:${value};`).join('');
}
