import { stopsOf } from './background.js';
import { alphaOf, contrast, isDark, toHex, toOklch, type Rgb } from './color.js';
import { finalColor, readColorAt, rootNodesOf, withChild } from './page.js';

// A site's own names come before those of a framework, which it may have left at their defaults.
const PRIMARY_VARIABLES =
	'--brand --color-brand --brand-color --brand-primary --primary --color-primary --primary-color --bs-primary --pico-primary --md-sys-color-primary --mat-sys-primary --mdc-theme-primary --mui-palette-primary-main --mantine-primary-color-filled --bulma-primary --accent-9 --wp--preset--color--primary --ion-color-primary --el-color-primary --p-primary-color --v-theme-primary --color-primary-500 --primary-500 --p';
// These often hold a pale hover tint, as in shadcn, so they count only if they are vivid.
const ACCENT_VARIABLES =
	'--accent --color-accent --accent-color --wp--preset--color--accent --wp--preset--color--accent-1 accent-color';

const BUTTONS = 'button,[type=submit],[role=button],a[class*=btn],a[class*=button]';
const SAMPLE_SIZE = 40;
/** One filled button outweighs all sampled links. */
const BUTTON_WEIGHT = 2 * SAMPLE_SIZE;
const NOT_BRAND =
	/danger|delete|destructive|negative|error|alert|warning|success|\binfo|secondary/i;
/** The colours that browsers give to links and buttons that have no style. */
const UNSTYLED = /#(0000ee|9e9eff|8c8cff|00cadb|efefef|f0f0f0|e9e9ed|e9e9eb|c0c0c0)/;

/** Finds the page's brand colour in the CSS variables at `root`, or else in its buttons and links. */
export function findBrand(root: Element, background: Rgb): Rgb | undefined {
	const style = getComputedStyle(root);
	const scheme = isDark(background) ? 'dark' : 'light';
	function firstVariable(names: string, accept: (color: Rgb) => boolean): Rgb | undefined {
		for (const name of names.split(' ')) {
			const value = style.getPropertyValue(name).trim();
			// `accent-color` is usually `auto`, and finding out that this is no colour is slow.
			const color = value && value !== 'auto' && readColorAt(root, wrapChannels(value), scheme);
			if (color && alphaOf(color) > 0.5 && accept(color)) return color;
		}
	}
	// Some pages call their background "primary".
	const standsOut = (color: Rgb): boolean => isVivid(color) || contrast(color, background) > 1.15;
	return (
		firstVariable(PRIMARY_VARIABLES, standsOut) ??
		firstVariable(ACCENT_VARIABLES, isVivid) ??
		commonestControlColor(root, background)
	);
}

function isVivid(color: Rgb): boolean {
	return toOklch(color)[1] > 0.05;
}

/** Turns bare channels, such as `222 47% 11%`, into a CSS colour. */
function wrapChannels(value: string): string {
	if (!/^[\d.]/.test(value)) return value;
	const [first, second = ''] = value.split(/[\s,]+/);
	if (second.endsWith('%')) return `hsl(${value})`;
	const isLightness = first.endsWith('%') || (+first > 0 && +first <= 1 && +second < 0.5);
	return `${isLightness ? 'oklch' : 'rgb'}(${value})`;
}

function commonestControlColor(root: Element, background: Rgb): Rgb | undefined {
	const scores: Record<string, number> = {};
	let best: Rgb | undefined;
	let bestScore = 0;
	function vote(color: Rgb, weight: number): void {
		const hex = toHex(color);
		if (UNSTYLED.test(hex)) return;
		scores[hex] = (scores[hex] ?? 0) + weight;
		if (scores[hex] > bestScore) [best, bestScore] = [color, scores[hex]];
	}
	function count(control: Element): void {
		// Utility classes such as `aria-invalid:border-destructive` name a state, not the control.
		const classes = control.getAttribute('class')?.replace(/\S+:\S+/g, '') ?? '';
		if (NOT_BRAND.test(classes) || control.checkVisibility?.() === false) return;
		const weight = /primary|brand|cta/i.test(classes) ? 10 : 1;
		const fill = [
			...stopsOf(getComputedStyle(control).backgroundImage),
			finalColor(control, 'backgroundColor')
		].find((color) => color && alphaOf(color) > 0.5);
		if (fill && isVivid(fill)) return vote(fill, weight * BUTTON_WEIGHT);
		const text = finalColor(control, 'color');
		if (text && isVivid(text)) vote(text, weight);
		// A black or white button counts only if no control has a hue.
		else if (fill && contrast(fill, background) > 7) vote(fill, 0.01);
	}
	for (const selector of [BUTTONS, 'a[href]']) {
		if (bestScore >= BUTTON_WEIGHT) break;
		for (const node of rootNodesOf(root)) {
			const found = node.querySelectorAll(`:is(${selector}):not(:disabled,.dt-root *)`);
			for (let index = 0; index < SAMPLE_SIZE && found[index]; index++) count(found[index]);
		}
	}
	// A page with no links yet may still have a rule for them.
	if (!best) {
		withChild(root, 'a', (link) => {
			link.setAttribute('href', '#');
			if (getComputedStyle(link).color !== getComputedStyle(root).color) count(link);
		});
	}
	return best;
}
