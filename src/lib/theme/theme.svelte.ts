import { alphaOf, isDark, WHITE, type Rgb } from './color.js';
import { readTheme, writeDeclarations } from './declarations.js';
import { probePage, type PageStyle } from './probe.js';
import { readColor, warnOfColor } from './read-color.js';
import { resolveTheme, type AutoThemeOptions, type ResolvedTheme } from './resolve.js';
import { DEFAULT_ACCENT } from './tokens.js';

export type { AutoThemeOptions };

/** What a theme is made from; pass getters to make it reactive. */
export interface ThemeOptions {
	readonly theme?: string;
	readonly autoTheme?: AutoThemeOptions | false;
}

/** Changes a resolved theme. It runs again when the state that it reads changes. */
type Adjust = (theme: ResolvedTheme, root: HTMLElement) => ResolvedTheme;

/** The colours of one calendar, resolved on the element that `ThemeRoot` renders. */
export class Theme {
	#options: ThemeOptions = {};
	#warned = new Set<string>();
	#result = $state.raw<() => ResolvedTheme>();
	#adjust: Adjust;

	// The options are compared as text, so that a new but equal value causes no new probe.
	#text = $derived.by(() => this.#options.theme ?? '');
	#autoJson = $derived.by(() => JSON.stringify(this.#options.autoTheme ?? {}));
	#auto: AutoThemeOptions | false = $derived(JSON.parse(this.#autoJson));
	#declared = $derived(readTheme(this.#text));

	/** The result of the last `resolve`; there is none on a server. */
	readonly resolved: ResolvedTheme | undefined = $derived.by(() => this.#result?.());

	/** The accent, which comes from the theme string alone until the theme is resolved. */
	readonly accent: Rgb = $derived(
		this.resolved?.tokens.accent ?? this.#declaredColor('--dt-accent') ?? DEFAULT_ACCENT
	);

	/**
	 * Whether the background is dark. Like `accent`, it uses only the theme string until resolved.
	 */
	readonly dark: boolean = $derived(
		this.resolved?.dark ?? isDark(this.#declaredColor('--dt-bg') ?? WHITE)
	);

	constructor(options: ThemeOptions, adjust: Adjust = (theme) => theme) {
		this.#adjust = adjust;
		this.#options = options;
	}

	/** Returns the root's whole inline style, which includes the user's `style`. */
	style(userStyle: string): string {
		const base = writeDeclarations(this.#declared) + userStyle;
		if (!this.resolved) return base;
		// The resolved tokens come last, because they replace the user's unusable ones.
		return `color-scheme:${this.dark ? 'dark' : 'light'};${base}${writeDeclarations(this.resolved.properties)}`;
	}

	/** Reads the page's style at `root`, after taking the derived tokens off it or off a copy of it. */
	probe(root: HTMLElement, userStyle: string, element: HTMLElement = root): PageStyle {
		element.style.cssText = `transition:none!important;${writeDeclarations(this.#declared)}${userStyle}`;
		return probePage(root, element, this.#declared.size > 0);
	}

	/** Resolves the theme on `root`. */
	resolve(root: HTMLElement, userStyle: string): void {
		const before = root.getAttribute('style') ?? '';
		const theme = resolveTheme(root, this.probe(root, userStyle), this.#auto, this.warn);
		this.#result = () => this.#adjust(theme, root);
		root.style.cssText = before;
	}

	/** Warns of an unusable colour, once for each value. */
	readonly warn = (role: string, value: string): void => {
		if (!this.#warned.has(value)) warnOfColor(role, value);
		this.#warned.add(value);
	};

	#declaredColor(name: string): Rgb | undefined {
		const color = readColor(this.#declared.get(name) ?? '');
		return color && alphaOf(color) === 1 ? color : undefined;
	}
}
