import { show } from './errors.js';
import { Listeners } from './listeners.js';

const MAX_FORMATTERS = 500;
const formatters = new Map<string, Intl.DateTimeFormat>();

/** A locale as `Intl` spells it, also from `en_US`; throws on one that is malformed. */
export function readLocale(locale: string): string {
	try {
		return Intl.getCanonicalLocales(locale.trim().replace(/\..*/, '').replaceAll('_', '-'))[0];
	} catch {
		throw new RangeError(`Unknown locale ${show(locale)}: use a language tag, such as en-GB`);
	}
}

/** A cached formatter, in UTC unless the options name a zone; building one is slow. */
export function dateFormatter(
	locale: string,
	options: Intl.DateTimeFormatOptions
): Intl.DateTimeFormat {
	const key = locale + JSON.stringify(options);
	let formatter = formatters.get(key);
	if (!formatter) {
		// A server may take locales from requests, so the cache has a bound.
		if (formatters.size >= MAX_FORMATTERS) formatters.clear();
		formatter = new Intl.DateTimeFormat(readLocale(locale), { timeZone: 'UTC', ...options });
		formatters.set(key, formatter);
	}
	return formatter;
}

/** A locale's hour cycle, calendar and digits, from the formatter that hour labels use anyway. */
export function localeDefaults(locale: string): Intl.ResolvedDateTimeFormatOptions {
	return dateFormatter(locale, { hour: 'numeric' }).resolvedOptions();
}

/** Replaces the thin spaces of `Intl` with plain ones, as runtimes disagree on where they go. */
export function plainSpaces(text: string): string {
	return text.replace(/[\u202f\u2009]/g, ' ');
}

/** Whether a locale uses the 24-hour clock. */
export function is24HourLocale(locale: string = getDefaultLocale()): boolean {
	return !localeDefaults(locale).hour12;
}

let defaultLocale = 'en-US';

/** Sets the locale of the helpers, and of calendars that name none. */
export function setDefaultLocale(locale: string): void {
	defaultLocale = readLocale(locale);
	languageChanges.notify();
}

/** The locale that is used where none is given. */
export function getDefaultLocale(): string {
	return defaultLocale;
}

/** Tells calendars that the default locale or the global labels have changed. */
export const languageChanges = /* @__PURE__ */ new Listeners();
