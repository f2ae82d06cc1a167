import type { TimelineEvent } from './event.js';

// Letters with a stroke or a ligature, which Unicode does not take apart, and twins on other keyboards.
const PLAIN: Record<string, string> = {
	ł: 'l',
	ø: 'o',
	đ: 'd',
	ı: 'i',
	ß: 'ss',
	æ: 'ae',
	œ: 'oe',
	ς: 'σ',
	ي: 'ی',
	ك: 'ک',
	'‐': '-'
};

/** A test for events that hold every word of a search, blind to case and accents. */
export function matcherFor(search: string): (event: TimelineEvent<unknown>) => boolean {
	const words = fold(search).split(/\s+/).filter(Boolean);
	return ({ title, subtitle, category, location, description, tags = [] }) => {
		const text = fold([title, subtitle, category, location, description, ...tags].join(' '));
		return words.every((word) => text.includes(word));
	};
}

function fold(text: string): string {
	return text
		.normalize('NFKD')
		.replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\p{Cf}]/gu, '')
		.replace(/[٠-٩۰-۹๐-๙]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
		.replace(/[‘’ʼ]/g, "'")
		.toLowerCase()
		.replace(/[łøđıßæœςيك‐]/g, (letter) => PLAIN[letter]);
}
