import type { Day } from '../../core/day.js';
import { Formats } from '../../core/formats.js';
import { getDefaultLocale, readLocale } from '../../core/intl.js';
import { resolveLabels, type CalendarLabels } from '../../core/labels.js';
import { instantOf, readMoment } from '../../core/read-time.js';
import { getZone, type Zone } from '../../core/zone.js';
import type { OptionReader } from './option-reader.svelte.js';
import { followClock } from './clock.js';
import { followLanguage } from './language.js';
import type { DisplayOptions } from './options.js';

const RIGHT_TO_LEFT = /^(Arab|Hebr|Thaa|Nkoo|Syrc|Adlm|Rohg)$/;

/** The zone, language and present moment of one calendar. */
export class Display<L extends Partial<CalendarLabels> = CalendarLabels> {
	readonly zone: Zone;
	readonly formats: Formats;
	readonly labels: L;
	readonly dir: 'ltr' | 'rtl';
	/** The present in epoch milliseconds, renewed each minute. */
	readonly now: number;
	readonly today: Day;
	/** The present to the millisecond. */
	readonly readClock: () => number;

	constructor(options: DisplayOptions, reader: OptionReader, english: L) {
		const zone = reader.one(() => getZone(options.timezone), getZone);
		const locale = reader.one(() => {
			followLanguage();
			return readLocale(options.locale || getDefaultLocale());
		}, getDefaultLocale);
		const hour12 = $derived(options.hour12 ?? undefined);

		this.zone = $derived(zone());
		this.formats = $derived(new Formats(locale(), hour12));
		this.labels = $derived.by(() => {
			followLanguage();
			return resolveLabels(english, this.formats, options.labels);
		});
		this.dir = $derived.by(() => {
			const asked = options.dir?.toLowerCase();
			if (asked === 'ltr' || asked === 'rtl') return asked;
			return RIGHT_TO_LEFT.test(new Intl.Locale(locale()).maximize().script ?? '') ? 'rtl' : 'ltr';
		});
		this.readClock = () =>
			options.now ? instantOf(readMoment(options.now()), zone()) : Date.now();
		this.now = $derived.by(() => {
			followClock();
			return this.readClock();
		});
		this.today = $derived(this.zone.dayOf(this.now));
	}
}
