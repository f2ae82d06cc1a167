import { afterEach, expect, test, vi } from 'vitest';
import { readTheme } from './declarations.js';
import { midnight, presets } from './presets.js';

const read = (theme) => Object.fromEntries(readTheme(theme));

afterEach(() => vi.restoreAllMocks());

test.each(['', ' ', ';', '; ', '\n/* a; --dt-bg: red */\n'])('%j joins two themes', (joint) => {
	expect(read(`${midnight}${joint}--dt-accent: red${joint}--dt-text : var(--a, #fff)`)).toEqual({
		...read(midnight),
		'--dt-accent': 'red',
		'--dt-text': 'var(--a, #fff)'
	});
});

test.each(Object.keys(presets))('the name %s stands for its preset, in any case', (name) => {
	expect(read(` ${name.toUpperCase()} `)).toEqual(read(presets[name]));
	expect(read(`${name}; --dt-bg: red`)).toEqual({ ...read(presets[name]), '--dt-bg': 'red' });
});

test('quoted text is kept whole', () => {
	expect(read(`--dt-sans: "A;/*B", 'C)' !important`)).toEqual({ '--dt-sans': `"A;/*B", 'C)'` });
});

test.each([
	['midnite', /"midnite".*midnight, parchment/],
	['constructor', /"constructor"/],
	['--dt-accent: rgb(1, 2', /unclosed/],
	['--dt-sans: "Inter', /unclosed/]
])('%s is left out with a warning', (fault, message) => {
	const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
	expect(read(`--dt-bg: red; ${fault}`)).toEqual({ '--dt-bg': 'red' });
	expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(message));
});
