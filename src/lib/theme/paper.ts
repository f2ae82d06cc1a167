import { WHITE } from './color.js';
import { resolveTheme, type ResolvedTheme } from './resolve.js';

/** A theme for print. A dark one becomes dark text on white, with its accent and font. */
export function forPaper(theme: ResolvedTheme, root: HTMLElement): ResolvedTheme {
	if (!theme.dark) return theme;
	const { page, properties, tokens } = theme;
	const paper = { ...page, tokens: {}, background: WHITE, text: undefined, accent: tokens.accent };
	return { ...resolveTheme(root, paper, { font: properties.get('--dt-sans') }, () => {}), page };
}
