import { PREFERS_DARK } from './background.js';
import { lineage, scopesOf } from './page.js';

interface Follower {
	readonly notify: () => void;
	ancestors: Node[];
}

const isSheet = (node: Node | null): boolean =>
	!!(node as Element | null)?.matches?.('style,link[rel~=stylesheet],meta[name=color-scheme]');

/** Keeps of a style attribute what could colour a page, and so not a scroll position. */
const looksIn = (style: string | null): string =>
	`${style?.match(/(--|color|background|font)[^;]*/g)?.filter((one) => !/px$/.test(one)) ?? ''}`;

/** The one set of observers that all calendars share. */
class PageWatch {
	readonly followers = new Map<Element, Follower>();
	#due = new Set<Element>();
	#frame = 0;
	#listening = new AbortController();
	#mutations = new MutationObserver((records) => {
		for (const record of records) this.#judge(record);
		this.#findMoved();
	});
	// A root that was detached gains a size when it is put on the page.
	#sizes = globalThis.ResizeObserver && new ResizeObserver(() => this.#findMoved());

	constructor() {
		for (const query of [PREFERS_DARK, '(forced-colors:active)']) {
			globalThis.matchMedia?.(query).addEventListener?.('change', () => this.#mark(), {
				signal: this.#listening.signal
			});
		}
	}

	add(root: Element, notify: () => void): void {
		const ancestors = lineage(root).slice(1);
		this.followers.set(root, { notify, ancestors });
		this.#sizes?.observe(root);
		const observe = (node: Node, subtree: boolean): void =>
			this.#mutations.observe(node, {
				subtree,
				childList: true,
				characterData: true,
				attributeOldValue: true
			});
		for (const ancestor of ancestors) observe(ancestor, false);
		for (const scope of scopesOf(root)) {
			for (const { ownerNode } of scope.styleSheets ?? []) {
				if (ownerNode) observe(ownerNode, true);
				if (ownerNode?.parentNode) observe(ownerNode.parentNode, false);
			}
			observe((scope as Document).head ?? scope, 'head' in scope);
			for (const type of ['load', 'change', 'transitionend']) {
				scope.addEventListener(type, this.#hear, { capture: true, signal: this.#listening.signal });
			}
		}
	}

	remove(root: Element): void {
		this.followers.delete(root);
		this.#sizes?.unobserve(root);
		if (this.followers.size) return;
		this.#mutations.disconnect();
		this.#sizes?.disconnect();
		this.#listening.abort();
		cancelAnimationFrame(this.#frame);
	}

	#hear = (event: Event): void => {
		const target = event.target as Element;
		if (event.type === 'transitionend') {
			if (looksIn((event as TransitionEvent).propertyName)) this.#mark(target);
		} else if (event.type === 'load') {
			if (isSheet(target)) this.#mark();
		} else if (/^<[^>]*(theme|dark|scheme)/i.test(target.outerHTML)) {
			// A control can switch themes through `:has(:checked)`, with no change to the DOM.
			this.#mark();
		}
	};

	#judge({ target, attributeName, oldValue, addedNodes, removedNodes }: MutationRecord): void {
		if ([target, target.parentNode, ...addedNodes, ...removedNodes].some(isSheet)) this.#mark();
		if (!attributeName || attributeName.startsWith('aria-')) return;
		const value = (target as Element).getAttribute(attributeName);
		const same =
			attributeName === 'style' ? looksIn(value) === looksIn(oldValue) : value === oldValue;
		if (!same) this.#mark(target);
	}

	#findMoved(): void {
		for (const [root, { ancestors }] of this.followers) {
			const moved = lineage(root).some((one, depth) => depth && one !== ancestors[depth - 1]);
			if (moved) this.#refresh(root);
		}
	}

	/** Refreshes, before the next paint, the calendars inside `ancestor`, or all without one. */
	#mark(ancestor?: Node): void {
		for (const [root, { ancestors }] of this.followers) {
			if (!ancestor || ancestors.includes(ancestor)) this.#due.add(root);
		}
		if (!this.#due.size) return;
		this.#frame ||= requestAnimationFrame(() => {
			this.#frame = 0;
			for (const root of this.#due) this.#refresh(root);
		});
	}

	#refresh(root: Element): void {
		this.#due.delete(root);
		const notify = this.followers.get(root)?.notify;
		if (!notify) return;
		// There may be new ancestors and style sheets to observe.
		this.add(root, notify);
		notify();
	}
}

let shared: PageWatch | undefined;

/** Calls `notify` when the page around `root` may look different, until the result is called. */
export function watchPage(root: Element, notify: () => void): () => void {
	const watch = (shared ??= new PageWatch());
	watch.add(root, notify);
	return () => {
		watch.remove(root);
		if (!watch.followers.size) shared = undefined;
	};
}
