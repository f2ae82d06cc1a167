import type { TimelineEvent } from '../../core/event.js';
import { fold } from '../../core/fold.js';

/** A test for events that hold every word of a search, blind to case and accents. */
export function matcherFor(search: string): (event: TimelineEvent<unknown>) => boolean {
	const words = plain(search).split(/\s+/).filter(Boolean);
	return ({ title, subtitle, category, location, description, tags = [] }) => {
		const text = plain([title, subtitle, category, location, description, ...tags].join(' '));
		return words.every((word) => text.includes(word));
	};
}

function plain(text: string): string {
	return fold(text).replace(/[‘’ʼ]/g, "'");
}
