import { plainText } from '../../core/description.js';
import type { TimelineEvent } from '../../core/event.js';
import { fold } from '../../core/fold.js';
import { resourcesOf } from '../../core/resource.js';

/** Finds the resources whose names a search also looks at. */
interface ResourceLookup {
	byId(id: string): { label: string } | undefined;
}

// Events are immutable, so each is folded once and not on every keystroke.
const texts = new WeakMap<object, string>();

/** A test for events that hold every word of a search, ignoring case and accents. */
export function matcherFor(
	search: string,
	resources?: ResourceLookup
): (event: TimelineEvent<unknown>) => boolean {
	const words = normalize(search).split(/\s+/).filter(Boolean);
	return (event) => {
		const text = resourcesOf(event).reduce(
			(text, id) => {
				const resource = resources?.byId(id);
				return resource ? `${text} ${textOf(resource, () => resource.label)}` : text;
			},
			textOf(event, () => searchableText(event))
		);
		return words.every((word) => text.includes(word));
	};
}

function searchableText(event: TimelineEvent<unknown>): string {
	const { title, subtitle, category, location, description, tags } = event;
	return [title, subtitle, category, location, plainText(description ?? ''), tags].flat().join(' ');
}

function textOf(owner: object, read: () => string): string {
	if (!texts.has(owner)) texts.set(owner, normalize(read()));
	return texts.get(owner)!;
}

function normalize(text: string): string {
	return fold(text).replace(/[‘’ʼ]/g, "'");
}
