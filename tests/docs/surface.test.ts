import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { programOf } from './compiler.js';
import { CHECKOUT, namesIn, PAGES, read, tokensOf } from './manual.js';

const { exports } = JSON.parse(read('package.json')) as {
	exports: Record<string, { types?: string }>;
};

/** The source file of each entry point's types, by the name that users import. */
const entries = new Map(
	Object.entries(exports).flatMap(([path, { types }]) =>
		types
			? [[`daytide${path.slice(1)}`, join(CHECKOUT, types.replace(/dist(.*)\.d/, 'src/lib$1'))]]
			: []
	)
);

const program = programOf([...entries.values()]);
const checker = program.getTypeChecker();

const resolved = (symbol: ts.Symbol): ts.Symbol =>
	symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

function exportsOf(entry: string): ts.Symbol[] {
	const file = program.getSourceFile(entries.get(entry)!)!;
	return checker.getExportsOfModule(checker.getSymbolAtLocation(file)!);
}

/** The members of an exported type that the library declares, and so not HTML's attributes. */
function membersOf(entry: string, type: string): string[] {
	const symbol = resolved(exportsOf(entry).find(({ name }) => name === type)!);
	return checker
		.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
		.filter(({ declarations }) =>
			declarations?.some((one) => !one.getSourceFile().fileName.includes('node_modules'))
		)
		.map(({ name }) => name);
}

function missingFrom(page: string, names: string[]): string[] {
	expect(names).not.toEqual([]);
	const named = namesIn(page);
	return names.filter((name) => !named.has(name));
}

test('each entry point exports what it has promised, and no more', async () => {
	const lists = [...entries.keys()].map((entry) => {
		const lines = exportsOf(entry).map(
			(symbol) =>
				`\t${resolved(symbol).flags & ts.SymbolFlags.Value ? '' : 'type '}${symbol.name}\n`
		);
		return `${entry}\n${lines.sort().join('')}`;
	});
	await expect(lists.join('\n')).toMatchFileSnapshot('exports.txt');
});

describe('the manual', () => {
	test.each([...entries.keys()])('lists %s and each of its exports', (entry) => {
		const names = exportsOf(entry).map(({ name }) => name);
		expect(read('docs/exports.md')).toContain(`\`${entry}\``);
		expect(missingFrom('docs/exports.md', names)).toEqual([]);
	});

	test.each([
		['daytide', 'CalendarProps', 'calendar'],
		['daytide', 'DatePickerProps', 'date-picker'],
		['daytide', 'TimelineEvent', 'events'],
		['daytide', 'CalendarLabels', 'languages'],
		['daytide', 'CalendarEngine', 'engine'],
		['daytide/widget', 'DayCalendarDetails', 'widget']
	])("names each member of %s's %s in %s.md", (entry, type, page) => {
		expect(missingFrom(`docs/${page}.md`, membersOf(entry, type))).toEqual([]);
	});

	test('names each property that the widget adds to the props of Calendar', () => {
		const props = membersOf('daytide', 'CalendarProps').flatMap((name) => [name, `${name}Content`]);
		const properties = membersOf('daytide/widget', 'DayCalendarProperties');
		const added = properties.filter((name) => !props.includes(name));
		expect(missingFrom('docs/widget.md', added)).toEqual([]);
	});

	test('names each --dt- token that the library reads', () => {
		const tokens = readdirSync(join(CHECKOUT, 'src/lib'), { recursive: true, encoding: 'utf8' })
			.filter((file) => /(?<!\.test)\.(ts|svelte|css)$/.test(file))
			.flatMap((file) => read(`src/lib/${file}`).match(/--dt-[a-z\d-]*[a-z\d](?![\w-])/g) ?? []);
		expect(missingFrom('docs/themes.md', [...new Set(tokens)])).toEqual([]);
	});

	test("has each of its pages in the README's tables, which are the site's menu", () => {
		const listed = tokensOf('README.md', 'table').flatMap(({ rows }) =>
			rows.flatMap(([{ text }]) => /^\[.+\]\((docs\/.+\.md)\)$/.exec(text)?.[1] ?? [])
		);
		expect(listed.sort()).toEqual([...PAGES].sort());
	});

	test('links only to files that exist', () => {
		const targets = ['README.md', ...PAGES].flatMap((page) =>
			tokensOf(page, 'link', 'image')
				.filter(({ href }) => !/^([a-z]+:|#)/.test(href))
				.map(({ href }) => join(dirname(page), decodeURI(href.split('#')[0])))
		);
		expect(targets.filter((target) => !existsSync(join(CHECKOUT, target)))).toEqual([]);
	});
});
