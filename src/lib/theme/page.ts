import type { Rgb } from './color.js';
import { readColor } from './read-color.js';

/** Tells whether a colour's meaning depends on the element that it is used on. */
export function needsElement(color: string): boolean {
	return /var\(|currentcolor|light-dark\(/i.test(color);
}

/** Reads from a child that is inside `root` only for the length of the call. */
export function withChild<T>(
	root: Element,
	tag: string,
	css: string,
	read: (child: HTMLElement) => T
): T {
	const child = root.ownerDocument.createElement(tag);
	child.style.cssText = css;
	(root.shadowRoot ?? root).append(child);
	const result = read(child);
	child.remove();
	return result;
}

/** Resolves any CSS colour as it would be painted inside `root`; an unset variable is transparent. */
export function readColorAt(root: Element, color: string, scheme: string = ''): Rgb | undefined {
	return needsElement(color) ? probeColor(root, color, scheme) : readColor(color);
}

/** Asks the browser how it paints a colour inside `root`, under a colour scheme if one is given. */
export function probeColor(root: Element, color: string, scheme: string): Rgb | undefined {
	return withChild(
		root,
		'span',
		'all:unset!important;forced-color-adjust:none!important',
		(probe) => {
			probe.style.setProperty('background-color', color, 'important');
			if (scheme) probe.style.setProperty('color-scheme', scheme, 'important');
			return readColor(getComputedStyle(probe).backgroundColor);
		}
	);
}

/** Reads an element's colour, and during a transition the one that it is heading for. */
export function settledColor(element: Element, key: 'color' | 'backgroundColor'): Rgb | undefined {
	const transition = element
		.getAnimations?.()
		.map((animation) => 'transitionProperty' in animation && animation.effect)
		.map((effect) => effect && (effect as KeyframeEffect).getKeyframes()[1]?.[key])
		.find(Boolean);
	return readColor(String(transition ?? getComputedStyle(element)[key]));
}

/** Lists an element and all that it is painted in, through slots and shadow roots, outermost last. */
export function lineage(element: Element | undefined): Element[] {
	const line: Element[] = [];
	while (element) {
		line.push(element);
		element =
			element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
	}
	return line;
}

/** Lists the shadow roots and the document that an element lies in. */
export function scopesOf(element: Element): (Document | ShadowRoot)[] {
	const scopes = lineage(element).map((one) => one.getRootNode() as Document | ShadowRoot);
	return [...new Set(scopes)];
}
