import { mount, unmount, type Component } from 'svelte';
import examples from 'virtual:live-examples';

/** Mounts a page's live examples in their placeholders, and returns a function that removes them. */
export function runExamples(article: HTMLElement, page: string): () => void {
	const mounted: ReturnType<Component>[] = [];
	article.querySelectorAll('.live').forEach(async (target, index) => {
		const { default: Example } = await examples[`${page}.${index}`]();
		if (target.isConnected) mounted.push(mount(Example, { target }));
	});
	return () => mounted.forEach((example) => unmount(example));
}
