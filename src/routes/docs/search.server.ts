import { Marked, type Token } from 'marked';
import { anchorOf } from './render.server.js';
import { chapters, fileOf, texts } from './manual.server.js';

/** A section of the manual that matches a search. */
export interface SearchResult {
	/** The name of its page. */
	page: string;
	anchor: string;
	title: string;
	excerpt: string;
}

interface Section extends Omit<SearchResult, 'excerpt'> {
	/** Its sentences, table rows and lines of code, with no markup. */
	lines: string[];
}

const MAX_RESULTS = 20;
const MAX_WORDS = 8;
const EXCERPT_LENGTH = 180;

function linesOf(token: Token): string[] {
	if (token.type === 'code') return token.text.split('\n');
	return token.raw
		.replace(/!?\[([^\]]*)\]\([^)]*\)|`|\*\*|^- |^\|[ |-]*$/gm, '$1')
		.replace(/^\| *| *\|$/gm, '')
		.replace(/( *\| *)+/g, ' · ')
		.split(/\n|(?<=\.) (?=[A-Z])/);
}

function sectionsOf(page: string, label: string): Section[] {
	const anchors = new Set<string>();
	const sections: Section[] = [];
	for (const token of new Marked().lexer(texts[fileOf(page)])) {
		if (token.type === 'heading') {
			const heading = token.text.replaceAll('`', '');
			const title = token.depth === 1 ? heading : `${label} › ${heading}`;
			sections.push({ page, anchor: anchorOf(heading, anchors), title, lines: [] });
		} else sections.at(-1)?.lines.push(...linesOf(token));
	}
	return sections;
}

let sections: Section[] | undefined;

/** Ignores letter case, and the difference between "colour" and "color", which the manual both has. */
function fold(text: string): string {
	return text.toLowerCase().replaceAll('colour', 'color');
}

/** Counts how well a text matches: a word scores more at the start, where a table row names its subject. */
function scoreOf(text: string, words: string[]): number {
	const folded = fold(text);
	const scores = words.map((word) => (folded.startsWith(word) ? 3 : folded.includes(word) ? 2 : 0));
	return scores.reduce<number>((sum, score) => sum + score, 0);
}

function excerptOf(line: string, words: string[]): string {
	const first = Math.min(...words.map((word) => fold(line).indexOf(word)).filter((at) => at >= 0));
	const start =
		first > EXCERPT_LENGTH / 2 && first < Infinity ? line.lastIndexOf(' ', first - 40) + 1 : 0;
	const end = start + EXCERPT_LENGTH;
	return `${start ? '…' : ''}${line.slice(start, end).trim()}${end < line.length ? '…' : ''}`;
}

/** Returns the sections that have every word of the query, best first. */
export function searchManual(query: string): SearchResult[] {
	const words = fold(query).split(/\s+/).filter(Boolean).slice(0, MAX_WORDS);
	if (!words.length) return [];
	sections ??= chapters
		.flatMap(({ pages }) => pages)
		.flatMap(({ name, label }) => sectionsOf(name, label));

	const matches = sections.flatMap(({ lines, ...section }) => {
		const text = fold([section.title, ...lines].join('\n'));
		if (!words.every((word) => text.includes(word))) return [];
		const scores = lines.map((line) => scoreOf(line, words));
		const best = Math.max(0, ...scores);
		const line = (best ? lines[scores.indexOf(best)] : lines.find(Boolean)) ?? '';
		const score = 2 * scoreOf(section.title, words) + best;
		return [{ score, result: { ...section, excerpt: excerptOf(line, words) } }];
	});
	return matches
		.sort((a, b) => b.score - a.score)
		.slice(0, MAX_RESULTS)
		.map(({ result }) => result);
}
