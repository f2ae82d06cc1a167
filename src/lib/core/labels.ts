import type { BookingLabels } from './booking-english.js';
import { english } from './english.js';
import type { Formats } from './formats.js';
import { languageChanges } from './intl.js';

/** Every word that the calendar shows or speaks. */
export type CalendarLabels = typeof english & Partial<BookingLabels>;

type Labels = Partial<CalendarLabels>;

let chosen: Labels = {};

/** Changes labels for every calendar; on a server, use the `labels` prop instead. */
export function setLabels(labels: Partial<CalendarLabels>): void {
	chosen = { ...chosen, ...usable({}, labels) };
	languageChanges.notify();
}

/** Undoes every `setLabels`. */
export function resetLabels(): void {
	chosen = {};
	languageChanges.notify();
}

/** Returns the English labels, overridden by those from `setLabels`. */
export function getLabels(): CalendarLabels {
	return withGlobalLabels(english);
}

/** Returns `defaults`, overridden by the labels from `setLabels`. */
export function withGlobalLabels<L extends Labels>(defaults: L): L {
	return { ...defaults, ...usable(defaults, chosen) };
}

/**
 * Resolves one instance's labels. Its own come first, then the global ones, those from `Intl`, and
 * the English `defaults`.
 */
export function resolveLabels<L extends Labels>(defaults: L, formats: Formats, own?: Labels): L {
	const labels: Record<string, unknown> = {
		...withGlobalLabels({ ...defaults, ...wordsFromIntl(formats.locale) }),
		...usable(defaults, own)
	};
	for (const [key, label] of Object.entries(labels)) {
		if (typeof label !== 'function') continue;
		labels[key] = (...values: unknown[]): string =>
			typeof values[0] === 'number' ? formats.digits(label(...values)) : label(...values);
	}
	return labels as L;
}

// JSON cannot hold a function, so text may stand for one: "+{0} weitere".
function usable(defaults: Labels, labels: Labels | undefined): Labels {
	const result: Record<string, unknown> = {};
	for (const [key, label] of Object.entries(labels ?? {})) {
		if (label === undefined || label === null) continue;
		const takesValues = typeof defaults[key as keyof Labels] === 'function';
		result[key] =
			takesValues && typeof label !== 'function'
				? (...values: unknown[]): string =>
						String(label).replace(/\{(\d|n)\}/g, (_, place) => String(values[+place || 0]))
				: label;
	}
	return result;
}

function wordsFromIntl(locale: string): Labels {
	if (/^en\b/.test(locale)) return {};
	const relative = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' });
	const fields = new Intl.DisplayNames(locale, { type: 'dateTimeField' });
	const capital = (word: string = ''): string =>
		word.charAt(0).toLocaleUpperCase(locale) + word.slice(1);
	const words: Labels = {
		today: capital(relative.format(0, 'day')),
		goToToday: capital(relative.format(0, 'day')),
		yesterday: capital(relative.format(-1, 'day')),
		tomorrow: capital(relative.format(1, 'day')),
		now: relative.format(0, 'second'),
		day: capital(fields.of('day')),
		week: capital(fields.of('weekOfYear')),
		month: capital(fields.of('month')),
		year: capital(fields.of('year'))
	};
	for (const unit of ['Week', 'Month', 'Year'] as const) {
		const name = unit.toLowerCase() as Lowercase<typeof unit>;
		words[`previous${unit}`] = capital(relative.format(-1, name));
		words[`next${unit}`] = capital(relative.format(1, name));
	}
	return words;
}
