import { alphaOf, over, WHITE, type Rgb } from './color.js';
import { contrast, isDark } from './contrast.js';
import { readColor } from './read-color.js';
import { DEFAULT_DARK, type Seeds } from './tokens.js';

/** Tells whether a colour's meaning depends on the element that it is used on. */
export function needsElement(color: string): boolean {
	return /var\(|currentcolor|light-dark\(/i.test(color);
}

/** Resolves any CSS colour as it would be painted inside `root`; an unset variable is transparent. */
export function readColorAt(root: HTMLElement, color: string): Rgb | undefined {
	if (!needsElement(color)) return readColor(color);
	const probe = root.ownerDocument.createElement('span');
	probe.style.cssText = 'all:unset!important;forced-color-adjust:none!important';
	probe.style.setProperty('background-color', color, 'important');
	root.append(probe);
	const computed = getComputedStyle(probe).backgroundColor;
	probe.remove();
	return readColor(computed);
}

function paintedParent(element: Element): Element | undefined {
	return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
}

function readBackground(root: HTMLElement, text: Rgb | undefined): Rgb {
	const layers: Rgb[] = [];
	let pictured = false;
	for (let element: Element | undefined = root; element; element = paintedParent(element)) {
		const { backgroundColor, backgroundImage } = getComputedStyle(element);
		const layer = readColor(backgroundColor);
		pictured ||= backgroundImage.includes('(');
		if (layer) layers.push(layer);
		if (layer && alphaOf(layer) === 1) break;
	}
	const { colorScheme = '' } = getComputedStyle(root.ownerDocument.documentElement);
	const darkCanvas =
		colorScheme.includes('dark') &&
		(!colorScheme.includes('light') ||
			globalThis.matchMedia?.('(prefers-color-scheme:dark)').matches);
	const flat = layers.reduceRight(
		(below, layer) => over(layer, below),
		darkCanvas ? DEFAULT_DARK : WHITE
	);
	// An image hides the colours beneath it, and then the text is the better witness.
	if (pictured && text && contrast(text, flat) < 2) return isDark(text) ? WHITE : DEFAULT_DARK;
	return flat;
}

/** Reads the background, text colour and font that an element has from the page around it. */
export function inheritedSeeds(root: HTMLElement): Seeds {
	const { color, fontFamily } = getComputedStyle(root);
	const text = readColor(color);
	return { background: readBackground(root, text), text, sans: fontFamily || undefined };
}
