import { alphaOf, type Rgb } from './color.js';
import { isDark } from './contrast.js';
import { readTheme, writeDeclarations } from './declarations.js';
import { readColorAt } from './page.js';
import { probeSurface } from './probe.js';
import { readColor, warnOfColor } from './read-color.js';
import { takeReading, type AutoThemeOptions, type Reading } from './reading.js';
import { surveyPage, type Survey } from './survey.js';
import { DEFAULT_ACCENT } from './tokens.js';

export type { AutoThemeOptions };

/** What a theme is made from; pass getters to make it reactive. */
export interface ThemeOptions {
	readonly theme?: string;
	readonly autoTheme?: AutoThemeOptions | false;
}

/** The colours of one calendar, resolved on the element that `ThemeRoot` renders. */
export class Theme {
	#options: ThemeOptions = {};
	#reading = $state.raw<Reading>();
	#fingerprint = '';
	#rejected = new Set<string>();

	// Derived as text, so that a new but equal option causes no new reading.
	#text = $derived.by(() => this.#options.theme ?? '');
	#pins = $derived.by(() => JSON.stringify(this.#options.autoTheme ?? {}));
	#declared = $derived(readTheme(this.#text));

	/** The accent; until `ready`, as far as the theme string tells. */
	readonly accent: Rgb = $derived(
		this.#reading?.tokens.accent ?? this.#declaredColor('--dt-accent') ?? DEFAULT_ACCENT
	);

	/** True once the DOM has been read. */
	readonly ready: boolean = $derived(this.#reading !== undefined);

	/** Whether the background is dark; until `ready`, as far as the theme string tells. */
	readonly dark: boolean = $derived.by(() => {
		if (this.#reading) return this.#reading.dark;
		const background = this.#declaredColor('--dt-bg');
		return background !== undefined && isDark(background);
	});

	constructor(options: ThemeOptions) {
		this.#options = options;
	}

	/** What was last read from the DOM. */
	get reading(): Reading | undefined {
		return this.#reading;
	}

	/** Gives the root's whole inline style, around the user's `own`. */
	style(own: string): string {
		const declared = writeDeclarations(this.#declared);
		if (!this.#reading) return declared + own;
		// The reading comes last because it holds the user's tokens, with unusable ones replaced.
		return `color-scheme:${this.dark ? 'dark' : 'light'};${declared}${own}${this.#reading.css}`;
	}

	/** Resolves the theme on `root`, whose user-given style is `own`. */
	read(root: HTMLElement, own: string, survey: Survey = this.#survey(root, own)): void {
		this.#fingerprint = survey.fingerprint;
		const before = root.getAttribute('style') ?? '';
		// Without the last reading's results, the root shows only what the page and the user give it.
		root.style.cssText = `transition:none!important;${writeDeclarations(this.#declared)}${own}`;
		this.#reading = takeReading(root, {
			seeds: { ...probeSurface(root), accent: survey.accent },
			pins: JSON.parse(this.#pins) as AutoThemeOptions | false,
			declared: this.#declared,
			reject: (role, value) => this.reject(role, value)
		});
		root.style.cssText = before;
	}

	/** Reads again, but only if the page now offers something else. */
	refresh(root: HTMLElement, own: string): void {
		const survey = this.#survey(root, own);
		const outdated = [...(this.#reading?.borrowed ?? [])].some(
			([color, was]) => `${readColorAt(root, color)}` !== was
		);
		if (outdated || survey.fingerprint !== this.#fingerprint) this.read(root, own, survey);
	}

	/** Warns, once, of a colour that cannot be used. */
	reject(role: string, value: string): void {
		if (!this.#rejected.has(value)) warnOfColor(role, value);
		this.#rejected.add(value);
	}

	#survey(root: HTMLElement, own: string): Survey {
		return surveyPage(root, writeDeclarations(this.#declared) + own, JSON.parse(this.#pins));
	}

	#declaredColor(name: string): Rgb | undefined {
		const color = readColor(this.#declared.get(name) ?? '');
		return color && alphaOf(color) === 1 ? color : undefined;
	}
}
