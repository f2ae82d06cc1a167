import type { Rgb } from './color.js';
import { readColor } from './read-color.js';

/** Lists an element and its ancestors, innermost first, through slots and shadow roots. */
export function selfAndAncestors(element: Element | undefined): Element[] {
	const line: Element[] = [];
	while (element) {
		line.push(element);
		element =
			element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
	}
	return line;
}

/** Lists the shadow roots and the document that contain an element. */
export function rootNodesOf(element: Element): (Document | ShadowRoot)[] {
	return [
		...new Set(selfAndAncestors(element).map((one) => one.getRootNode() as Document | ShadowRoot))
	];
}

/** Adds a child to `root`, calls `read` with it, and removes it again. */
export function withChild<T>(root: Element, tag: string, read: (child: HTMLElement) => T): T {
	const child = (root.shadowRoot ?? root).appendChild(root.ownerDocument.createElement(tag));
	const result = read(child);
	child.remove();
	return result;
}

/** True if a CSS colour depends on the element that it is used on. */
export function needsElement(color: string): boolean {
	return /var\(|currentcolor|light-dark\(|^canvas$/i.test(color);
}

/** Resolves any CSS colour as it is painted inside `root`, optionally under a colour scheme. */
export function readColorAt(root: Element, color: string, scheme?: string): Rgb | undefined {
	if (!needsElement(color)) return readColor(color);
	return withChild(root, 'span', (child) => {
		child.style.cssText = 'all:unset!important;forced-color-adjust:none!important';
		child.style.setProperty('background-color', color, 'important');
		if (scheme) child.style.setProperty('color-scheme', scheme, 'important');
		return readColor(getComputedStyle(child).backgroundColor);
	});
}

/** Reads an element's colour or, during a transition, the colour that it will end with. */
export function finalColor(element: Element, key: 'color' | 'backgroundColor'): Rgb | undefined {
	const style = getComputedStyle(element);
	// Listing animations is slow, and few elements have a transition.
	const animations = style.transitionDuration === '0s' ? [] : (element.getAnimations?.() ?? []);
	const end = animations
		.filter((animation) => 'transitionProperty' in animation)
		.map(({ effect }) => (effect as KeyframeEffect).getKeyframes()[1]?.[key])
		.find(Boolean);
	return readColor(String(end ?? style[key]));
}
