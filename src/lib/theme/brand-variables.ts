import { alphaOf, toOklch, type Rgb } from './color.js';
import { contrast } from './contrast.js';
import { readColorAt } from './page.js';

// A site's own names come before those of a framework, which it may have left at their defaults.
const PRIMARY =
	'brand color-brand brand-color brand-primary primary color-primary primary-color bs-primary pico-primary md-sys-color-primary mat-sys-primary mdc-theme-primary mui-palette-primary-main mantine-primary-color-filled bulma-primary accent-9 wp--preset--color--primary ion-color-primary el-color-primary p-primary-color v-theme-primary color-primary-500 primary-500 p';

// These often hold a hover tint, as in shadcn, so they count only when they are vivid.
const ACCENT =
	'--accent --color-accent --accent-color --wp--preset--color--accent --wp--preset--color--accent-1 accent-color';

/** Tells whether a colour has enough hue to be more than a shade of grey. */
export function isVivid(color: Rgb): boolean {
	return toOklch(color)[1] > 0.05;
}

/** Wraps bare channels in the colour function that they were written for. */
function wrapChannels(value: string): string {
	if (!/^[\d.]/.test(value)) return value;
	const [first, second = ''] = value.split(/[\s,]+/);
	if (second.endsWith('%')) return `hsl(${value})`;
	const lightness = first.endsWith('%') || (+first > 0 && +first <= 1 && +second < 0.5);
	return `${lightness ? 'oklch' : 'rgb'}(${value})`;
}

/** Finds the brand colour in the variables that reach `root`, under the page's colour scheme. */
export function brandInVariables(root: Element, background: Rgb, scheme: string): Rgb | undefined {
	const style = getComputedStyle(root);
	const find = (names: string[], suits: (color: Rgb) => boolean): Rgb | undefined => {
		for (const name of names) {
			const value = style.getPropertyValue(name).trim();
			// `accent-color` is `auto` on most pages, and finding that it is no colour takes a canvas.
			const color = value && value !== 'auto' && readColorAt(root, wrapChannels(value), scheme);
			if (color && alphaOf(color) > 0.5 && suits(color)) return color;
		}
	};
	return (
		find(
			PRIMARY.split(' ').map((name) => `--${name}`),
			// Some pages call their background "primary".
			(color) => isVivid(color) || contrast(color, background) > 1.15
		) ?? find(ACCENT.split(' '), isVivid)
	);
}
