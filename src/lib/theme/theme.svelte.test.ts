import { render } from '@testing-library/svelte';
import { flushSync } from 'svelte';
import { afterEach, expect, test, vi } from 'vitest';
import { EventPaints } from './event-paints.svelte.js';
import { Theme } from './theme.svelte.js';
import ThemeRoot from './ThemeRoot.svelte';

afterEach(() => vi.restoreAllMocks());

test('before it is resolved, a theme goes by its string and paints in CSS', () => {
	const theme = new Theme({ theme: 'Midnight' });
	const paints = new EventPaints(theme);
	expect([!!theme.resolved, theme.dark]).toEqual([false, true]);
	expect(paints.paint('teal')).toContain('--_fill:color-mix(in srgb,teal ');
});

test('with no canvas it follows its options and prints nothing', () => {
	const spies = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
	const options = $state({ theme: 'midnight; --dt-danger: oklch(60% 0.2 20)' });
	const theme = new Theme(options);
	const paints = new EventPaints(theme);
	const root = render(ThemeRoot, { theme }).container.firstElementChild;
	const before = paints.automatic();
	expect([!!theme.resolved, root.dataset.scheme]).toEqual([true, 'dark']);
	expect(paints.paint('teal')).toContain('teal');
	expect(paints.paint('#2563eb')).toContain('--_edge:#2563eb;');

	options.theme = 'indigo';
	flushSync();
	expect(root.dataset.scheme).toBe('light');
	expect(paints.automatic()).not.toBe(before);
	for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

test('a key has the same colour whichever keys came before it', () => {
	const [one, other] = [1, 2].map(() => new EventPaints(new Theme({})));
	const keys = ['Yoga', 'Work', 'Lunch'];
	const reversed = keys.toReversed().map((key) => other.automatic(key));
	expect(keys.map((key) => one.automatic(key))).toEqual(reversed.toReversed());
	expect(new Set(reversed).size).toBe(3);
});

test('text that is no colour gives the fallback and one warning', () => {
	const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
	const paints = new EventPaints(new Theme({}));
	expect(paints.paint('red;top:0', 'teal')).toBe(paints.paint('teal'));
	expect(paints.paint('red;top:0', undefined, true)).toBe(paints.paint('#2563eb', undefined, true));
	expect(warn).toHaveBeenCalledOnce();
});
