import { render } from '@testing-library/svelte';
import { flushSync } from 'svelte';
import { afterEach, expect, test, vi } from 'vitest';
import { Theme } from './theme.svelte.js';
import ThemeRoot from './ThemeRoot.svelte';

afterEach(() => vi.restoreAllMocks());

test('before it is ready, a theme goes by its string and paints in CSS', () => {
	const theme = new Theme({ theme: 'Midnight' });
	expect([theme.ready, theme.dark]).toEqual([false, true]);
	expect(theme.paint('teal')).toContain('--_fill:color-mix(in srgb,teal ');
	expect(theme.colorAt(16)).toBe(theme.colorAt(1));
});

test('with no canvas it follows its options and prints nothing', () => {
	const spies = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
	const options = $state({ theme: 'midnight; --dt-danger: oklch(60% 0.2 20)' });
	const theme = new Theme(options);
	const root = render(ThemeRoot, { theme }).container.firstElementChild;
	const before = theme.colorAt(0);
	expect([theme.ready, root.dataset.scheme]).toEqual([true, 'dark']);
	expect(theme.paint('teal')).toContain('teal');
	expect(theme.paint('#2563eb')).toContain('--_edge:#2563eb;');

	options.theme = 'indigo';
	flushSync();
	expect(root.dataset.scheme).toBe('light');
	expect(theme.colorAt(0)).not.toBe(before);
	for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

test('text that is no colour gives the fallback and one warning', () => {
	const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
	const theme = new Theme({});
	expect(theme.paint('red;top:0', 'teal')).toBe(theme.paint('teal'));
	expect(theme.paint('red;top:0', undefined, true)).toBe(theme.paint('#2563eb', undefined, true));
	expect(warn).toHaveBeenCalledOnce();
});
