import { PREFERS_DARK } from './background.js';
import { selfAndAncestors, readColorAt, rootNodesOf, withChild } from './page.js';
import type { Theme } from './theme.svelte.js';
import { COLOR_TOKENS, FONT_TOKENS } from './tokens.js';

/** After these the page may look different with no change to the DOM, as with `:has(:checked)`. */
const EVENTS = ['load', 'error', 'transitionend', 'change', 'click', 'reset'];
const INHERITED = [
	...['color', 'color-scheme', 'font-family'],
	...[...COLOR_TOKENS, ...FONT_TOKENS].map((token) => `--dt-${token}`)
];

const roots = new Map<Element, { ancestors: Node[]; update(): void }>();
const due = new Set<Element>();
let shared: { mutations: MutationObserver; sizes?: ResizeObserver; listeners: AbortController };

/**
 * Keeps a theme in step with the page until the returned function is called. It first checks for
 * changes that happened while this module was loading. All calendars share one set of observers.
 */
export function watchPage(root: HTMLElement, theme: Theme, userStyle: () => string): () => void {
	if (!roots.size) {
		shared = {
			mutations: new MutationObserver(onMutations),
			// A root that was detached gets a size when it is put on the page.
			sizes: globalThis.ResizeObserver && new ResizeObserver(updateMoved),
			listeners: new AbortController()
		};
		for (const query of [PREFERS_DARK, '(forced-colors:active)']) {
			const { signal } = shared.listeners;
			globalThis.matchMedia?.(query).addEventListener?.('change', () => schedule(), { signal });
		}
	}
	function update(): void {
		due.delete(root);
		roots.set(root, { ancestors: observe(root), update });
		resolveIfChanged(root, theme, userStyle());
	}
	update();
	return () => {
		roots.delete(root);
		due.delete(root);
		shared.sizes?.unobserve(root);
		if (roots.size) return;
		shared.mutations.disconnect();
		shared.listeners.abort();
	};
}

/** Resolving restyles every event, so an empty copy of the root is probed first. */
function resolveIfChanged(root: HTMLElement, theme: Theme, userStyle: string): void {
	const page = withChild(root, 'div', (parent) => {
		const inherited = getComputedStyle(selfAndAncestors(root)[1] ?? root);
		const values = INHERITED.map((name) => inherited.getPropertyValue(name) || 'initial');
		INHERITED.forEach((name, index) => parent.style.setProperty(name, values[index], 'important'));
		parent.style.display = 'none';
		return theme.probe(root, userStyle, parent.appendChild(root.cloneNode() as HTMLElement));
	});
	const { page: lastPage, pageColors } = theme.resolved!;
	const hasChanged =
		JSON.stringify(page) !== JSON.stringify(lastPage) ||
		[...pageColors].some(([text, color]) => `${readColorAt(root, text)}` !== `${color}`);
	if (!hasChanged) return;
	theme.resolve(root, userStyle);
	// A rule such as `main > .mine` matches the root but not its copy, so compare copy with copy.
	theme.resolved!.page = page;
}

/** Observes a root's present ancestors and style sheets, and returns the ancestors. */
function observe(root: Element): Node[] {
	const { mutations, sizes, listeners } = shared;
	const options = { childList: true, characterData: true, attributeOldValue: true };
	const ancestors = selfAndAncestors(root).slice(1);
	sizes?.observe(root);
	for (const ancestor of ancestors) mutations.observe(ancestor, options);
	for (const node of rootNodesOf(root)) {
		for (const { ownerNode } of node.styleSheets ?? []) {
			if (ownerNode) mutations.observe(ownerNode, { ...options, subtree: true });
			if (ownerNode?.parentNode) mutations.observe(ownerNode.parentNode, options);
		}
		mutations.observe((node as Document).head ?? node, { ...options, subtree: 'head' in node });
		for (const type of EVENTS) {
			node.addEventListener(type, onEvent, { capture: true, signal: listeners.signal });
		}
	}
	return ancestors;
}

function onEvent(event: Event): void {
	const target = event.target as Element;
	if (event.type === 'transitionend') {
		if (themePartOf((event as TransitionEvent).propertyName)) schedule(target);
	} else if (event.type === 'click') {
		if (!event.composedPath().some((node) => roots.has(node as Element))) schedule();
	} else if (!/load|error/.test(event.type) || isStyleSheet(target)) schedule();
}

function onMutations(records: MutationRecord[]): void {
	for (const { target, attributeName, oldValue, addedNodes, removedNodes } of records) {
		if ([target, target.parentNode, ...addedNodes, ...removedNodes].some(isStyleSheet)) schedule();
		if (!attributeName || attributeName.startsWith('aria-')) continue;
		const value = (target as Element).getAttribute(attributeName);
		const isSame =
			attributeName === 'style' ? themePartOf(value) === themePartOf(oldValue) : value === oldValue;
		if (!isSame) schedule(target);
	}
	updateMoved();
}

function updateMoved(): void {
	for (const [root, { ancestors, update }] of roots) {
		if (selfAndAncestors(root).some((node, depth) => depth && node !== ancestors[depth - 1]))
			update();
	}
}

/** Updates the roots inside `ancestor`, or all of them, before the next paint. */
function schedule(ancestor?: Node): void {
	for (const [root, { ancestors }] of roots) {
		if (due.has(root) || (ancestor && !ancestors.includes(ancestor))) continue;
		due.add(root);
		requestAnimationFrame(() => due.has(root) && roots.get(root)!.update());
	}
}

function isStyleSheet(node: Node | null): boolean {
	return !!(node as Element)?.matches?.('style,link[rel~=stylesheet],meta[name=color-scheme]');
}

/** Keeps the declarations that can affect a theme, and drops those such as a scroll position. */
function themePartOf(style: string | null): string {
	return `${style?.match(/(--|color|background|font)[^;]*/g)?.filter((one) => !/px$/.test(one)) ?? ''}`;
}
