import { join } from 'node:path';
import { compile } from 'svelte/compiler';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { APP_LIB, componentAsScript, programOf } from './compiler.js';
import { blocksOf, CHECKOUT, PAGES } from './manual.js';

interface Example {
	place: string;
	lang: string;
	code: string;
	path?: string;
}

const TYPED = ['ts', 'tsx', 'js', 'svelte'];
const UNTYPED = ['', 'sh', 'html', 'css', 'json'];
/** "Parameter implicitly has an 'any' type" and its like, which are no fault in JavaScript. */
const IMPLICIT_ANY = [7005, 7006, 7031, 7034];

const blocks: Example[] = ['README.md', ...PAGES].flatMap(blocksOf);
const examples = blocks.filter(({ lang }) => TYPED.includes(lang));

const component = (markup: string): string =>
	`<script lang="ts">import { Calendar, DatePicker } from 'daytide';</script>${markup}`;

const mistakes = [
	['svelte', component('<Calendar hourHeight="tall" />'), /'string' is not assignable/],
	['svelte', component('<DatePicker moths={2} />'), /moths/],
	['svelte', component('<Calendar bind:locale={document.title} />'), /"locale"/],
	['svelte', component('<img src="a.png" />'), /alt attribute/],
	['ts', "import { Calendar } from 'daytide/core';", /no exported member/],
	['js', 'createMemoryAdapter([]);', /Cannot find name/]
].map(([lang, code, fault], index) => ({
	place: `mistake ${index}`,
	lang,
	code,
	fault
})) as (Example & { fault: RegExp })[];

// The folder is that of the browser tests, whose helpers one example imports.
function pathOf({ place, lang, path }: Example): string {
	if (path?.startsWith('src/lib/')) return path.replace('src/lib', APP_LIB);
	const name = `${place.replace(/\W/g, '-')}.${lang === 'svelte' ? 'ts' : lang}`;
	return join(CHECKOUT, 'tests/browser', name);
}

let program: ts.Program;

beforeAll(() => {
	const scripts = new Map(
		[...examples, ...mistakes].map((example) => [
			pathOf(example),
			example.lang === 'svelte' ? componentAsScript(example.code, 'Example.svelte') : example.code
		])
	);
	program = programOf([...scripts.keys(), join(CHECKOUT, 'tests/docs/env.d.ts')], scripts);
}, 180_000);

function faultsOf(example: Example): string[] {
	const { lang, code } = example;
	const file = program.getSourceFile(pathOf(example));
	const isJavaScript = lang === 'js' || (lang === 'svelte' && !code.includes('lang="ts"'));
	const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
		.filter((error) => !(isJavaScript && IMPLICIT_ANY.includes(error.code)))
		.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
	const warnings = lang === 'svelte' ? compile(code, { runes: true }).warnings : [];
	return [...errors, ...warnings.map(({ message }) => message)];
}

describe("the manual's examples", () => {
	for (const example of examples) {
		test(`${example.place} compiles and type-checks`, () => expect(faultsOf(example)).toEqual([]));
	}

	for (const { place, code } of blocks.filter(({ lang }) => lang === 'json')) {
		test(`${place} is JSON`, () => expect(() => JSON.parse(code)).not.toThrow());
	}

	test('none escapes the check by the name of its language', () => {
		expect(blocks.filter(({ lang }) => ![...TYPED, ...UNTYPED].includes(lang))).toEqual([]);
	});

	test.each(mistakes)('the check finds $fault', (mistake) => {
		expect(faultsOf(mistake).join('\n')).toMatch(mistake.fault);
	});
});
