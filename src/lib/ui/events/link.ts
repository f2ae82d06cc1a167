import type { HTMLAnchorAttributes } from 'svelte/elements';

/** The attributes of a link to a safe address. Another site opens in a new tab, and gets no referrer. */
export function linkAttributes(href: string): HTMLAnchorAttributes {
	const isExternal =
		/^(https?:)?\/\//i.test(href) && !`${href}/`.startsWith(`${globalThis.location?.origin}/`);
	return isExternal ? { href, target: '_blank', rel: 'noopener noreferrer' } : { href };
}
