import { english } from '../core/english.js';
import { Formats } from '../core/formats.js';
import { readLocale } from '../core/intl.js';
import { resolveLabels, type CalendarLabels } from '../core/labels.js';
import { getZone, type Zone } from '../core/zone.js';
import type { Localization, RuleContext } from './rule.js';

/** A localization that is built on first use, since most writes pass and need no message. */
export function lazyLocalization(
	zone: Zone,
	locale: string = 'en-US',
	ownLabels?: Partial<CalendarLabels>
): Localization {
	let formats: Formats | undefined;
	let labels: CalendarLabels | undefined;
	return {
		zone,
		get formats(): Formats {
			return (formats ??= new Formats(readLocale(locale)));
		},
		get labels(): CalendarLabels {
			return (labels ??= resolveLabels(english, this.formats, ownLabels));
		}
	};
}

/** The localization of a rule's context, or English if it has none. */
export function localizationOf(context: RuleContext<unknown>): Localization {
	return context.localization ?? lazyLocalization(getZone(context.timezone));
}
