import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read, TODAY } from '../../../../tests/support/typed-dates.js';
import { dayFromParts } from '../../core/day.js';
import { Formats } from '../../core/formats.js';
import { monthSystem } from '../../core/months.js';
import { DateText } from './date-text.js';
import { unitOf } from '../pages.js';

const HIJRI = 'ar-SA-u-ca-islamic-umalqura';

test.each([
	...[
		'3/1/2026',
		'03-01-26',
		'3/1',
		'March 1st, 2026',
		'Sun, 1 mar 2026',
		'030126',
		'20260301',
		' 2026/3/1 '
	].map((text) => ['en-US', text]),
	['en-GB', '1/3/26'],
	['de', '1. MÄRZ 2026'],
	['de', '01032026'],
	['fr', 'dimanche 1er mars 2026'],
	['es', '1 de marzo de 2026'],
	['pl', '1 marca 2026'],
	['ru', '1 марта 2026 г.'],
	['ja', '２０２６年３月１日'],
	['ko', '2026. 3. 1.'],
	['th', '๑/๓/๒๕๖๙'],
	['th', '1 มี.ค. 69'],
	['th', '1/3/2026'],
	['th', '2026-03-01'],
	['fa', '۱۴۰۴/۱۲/۱۰'],
	['fa', '10 اسفند 1404'],
	['fa', '1404-12-10'],
	['fa', '2026-03-01'],
	['ar-EG', '١/٣/٢٠٢٦'],
	[HIJRI, '١٢ رمضان ١٤٤٧ هـ'],
	[HIJRI, '2026-03-01']
])('%s reads "%s" as 1 March 2026', (locale, text) => {
	expect(read(locale, text)).toBe('2026-03-01');
});

test.each([
	'2/30/2026',
	'13/1/2026',
	'soon',
	'3/1/202',
	'3',
	'3/1/2026 x',
	'3/0/2026',
	'0000-01-01',
	'1/2/3/4',
	'ju 4 2026',
	'may june 4',
	'9'.repeat(1e5)
])('text %# is no date', (text) => {
	expect(read('en-US', text)).toBeUndefined();
});

test.each([
	['en-US', '2:30 PM', 'time', 'single', '14:30'],
	['en-US', '12a', 'time', 'single', '00:00'],
	['en-US', '1430', 'time', 'single', '14:30'],
	['fr', '14h30', 'time', 'single', '14:30'],
	['ja', '午後2時30分', 'time', 'single', '14:30'],
	['en-US', '25:00', 'time', 'single', undefined],
	['en-US', '22:00-2:00', 'time', 'range', '22:00,02:00'],
	['en-US', '2pm-4', 'time', 'range', '14:00,16:00'],
	['en-US', '9am-5', 'time', 'range', '09:00,17:00'],
	['en-US', '10pm-12', 'time', 'range', '22:00,00:00'],
	['en-US', '9pm-05:00', 'time', 'range', '21:00,05:00'],
	['en-US', '5/20/2026 2-4pm', 'datetime', 'range', '2026-05-20T14:00,2026-05-20T16:00'],
	['de', '20.5. 22:00 - 2:00', 'datetime', 'range', '2026-05-20T22:00,2026-05-21T02:00'],
	['en-US', '5/20 2pm - 5/32 4pm', 'datetime', 'range', undefined],
	['en-US', '5/20 1430', 'datetime', 'single', undefined],
	['en-US', 'May 20 at 10', 'datetime', 'single', undefined],
	['en-US', 'May 20 2027', 'datetime', 'single', '2027-05-20T00:00'],
	['en-US', 'May 1, 15', 'day', 'multiple', undefined],
	['en-US', 'May 20-25', 'day', 'range', '2026-05-20,2026-05-25'],
	['en-US', 'June 20-31', 'day', 'range', undefined],
	['de', '20.-25.5.2026', 'day', 'range', '2026-05-20,2026-05-25'],
	['es', 'mar, 5 may 2026', 'day', 'single', '2026-05-05'],
	['es', '5 mar 2026', 'day', 'single', '2026-03-05'],
	['pt', '1º de março de 2026', 'day', 'single', '2026-03-01'],
	['pl', '1.03.2026 r.', 'day', 'single', '2026-03-01'],
	['zh', '3月1号', 'day', 'single', '2026-03-01'],
	['en-US', '3/1 2:30 pm', 'datetime', 'single', '2026-03-01T14:30'],
	['en-US', '2:30 pm 3/1/2026', 'datetime', 'single', '2026-03-01T14:30'],
	['de', '1.3.2026 14:30 Uhr', 'datetime', 'single', '2026-03-01T14:30'],
	['de', '2026-03-01T14:30', 'datetime', 'single', '2026-03-01T14:30'],
	['de', '2026-03-01T14:30+02:00', 'datetime', 'single', undefined],
	['en-US', 'sept 2026', 'month', 'single', '2026-09-01'],
	['en-US', '2026-09', 'month', 'single', '2026-09-01'],
	['en-US', '9/15/2026', 'month', 'single', '2026-09-15'],
	['en-US', '1/2/85', 'day', 'single', '1985-01-02'],
	['de', '2026-03-01/2026-03-05', 'day', 'range', '2026-03-01,2026-03-05'],
	['de', '1.3.-5.3.2026', 'day', 'range', '2026-03-01,2026-03-05'],
	['de', '1.3.-5.3.2027', 'day', 'range', '2027-03-01,2027-03-05'],
	['de', '5.3.2026 - 1.3.2026', 'day', 'range', '2026-03-05,2026-03-01'],
	['en-US', '3/1/2026, 3/5/2026', 'day', 'multiple', '2026-03-01,2026-03-05']
])('%s reads "%s" as a %s, %s', (locale, text, granularity, mode, expected) => {
	expect(read(locale, text, granularity, mode)).toBe(expected);
});

test.each(
	`en-US en-GB en-CA de fr-CA fi sv hu nl bg ko ja zh-TW vi tr he hi mr bn my ar-EG fa th th-u-nu-thai ${HIJRI} ja-u-ca-japanese he-u-ca-hebrew`.split(
		' '
	)
)('what a field shows in %s is read back', (locale) => {
	const system = monthSystem(locale);
	const point = fc.integer({
		min: dayFromParts(1900, 1, 1) * 1440,
		max: dayFromParts(2100, 1, 1) * 1440
	});
	const snap = (one, granularity) =>
		unitOf(Math.floor(one / 1440), granularity, system).start * 1440;
	for (const granularity of ['day', 'month', 'year', 'time', 'datetime']) {
		for (const hour12 of granularity.endsWith('time') ? [true, false] : [undefined]) {
			const dateText = new DateText(new Formats(locale, hour12), granularity, TODAY);
			fc.assert(
				fc.property(point, point, fc.constantFrom('single', 'range', 'multiple'), (a, b, mode) => {
					const points = (mode === 'single' ? [a] : [Math.min(a, b), Math.max(a, b)]).map((one) =>
						granularity === 'datetime'
							? one
							: granularity === 'time'
								? Math.abs(one) % 1440
								: snap(one, granularity)
					);
					const text = dateText.write(points, mode);
					expect(dateText.read(text, mode), text).toEqual(points);
					// ISO is the last resort, and must not be what makes this pass.
					if (granularity === 'datetime') expect(text).not.toMatch(/\dT\d/);
				}),
				{ seed: 8, numRuns: 10 }
			);
		}
	}
});

test.each([
	['de', 'datetime', '4. März 14 Uhr', '2026-03-04T14:00'],
	['de', 'datetime', '4.3. 14.30 Uhr', '2026-03-04T14:30'],
	['de', 'datetime', '11. Januar 2026 um 00:30', '2026-01-11T00:30'],
	['fr', 'datetime', '4 mars 14h', '2026-03-04T14:00'],
	['fr', 'datetime', '4 mars 2027 à 14h30', '2027-03-04T14:30'],
	['en-US', 'datetime', 'March 4 2pm', '2026-03-04T14:00'],
	['he', 'day', '11 בינואר 2026', '2026-01-11'],
	['hi', 'day', '४/३/२०२६', '2026-03-04'],
	['th', 'day', '4 มีนาคม พ.ศ. 2569', '2026-03-04'],
	['fa', 'day', '۱۰ اسفند ۰۴', '2026-03-01'],
	['fa', 'day', '10 اسفند 2026', undefined],
	[HIJRI, 'day', '1 ربيع الاول 1447', '2025-08-24'],
	[HIJRI, 'day', '1 رمضان 2026', undefined]
])('%s reads the %s "%s" as %s', (locale, granularity, text, expected) => {
	expect(read(locale, text, granularity)).toBe(expected);
});

test.each([
	['time', '2-4pm', '14:00,16:00'],
	['time', '9-5pm', '09:00,17:00'],
	['time', '2am - 4pm', '02:00,16:00'],
	['day', '3/4/2025 - 3/8', '2025-03-04,2025-03-08'],
	['day', '12/28 - 1/3', '2026-12-28,2027-01-03'],
	['day', '12/28 - 1/3/2026', '2025-12-28,2026-01-03'],
	['day', '3/8 - 3/4', '2026-03-08,2026-03-04']
])('in the %s range "%s", what is written once is for both ends', (granularity, text, expected) => {
	expect(read('en-US', text, granularity, 'range')).toBe(expected);
});

test.each([
	['fa', '1 March 2026', '2026-03-01'],
	['fa', '۱ مارس ۲۰۲۶', '2026-03-01'],
	['fa', '1 March', '2026-03-01'],
	['fa', '1 March 1404', undefined],
	['fa', '10/12/1404', '2026-03-01'],
	['fa', '1/3/2026', undefined],
	['ja', '1/3/2026', undefined],
	[HIJRI, 'March 1, 2026', '2026-03-01'],
	[HIJRI, '١ مارس ٢٠٢٦', '2026-03-01']
])('%s reads "%s", in another calendar or order, as %s', (locale, text, expected) => {
	expect(read(locale, text)).toBe(expected);
});

test.each(`en-US en-GB en-CA de fr es it pt-BR nl pl sv tr ru`.split(' '))(
	'a range as %s writes it in words is read back',
	(locale) => {
		const dateText = new DateText(new Formats(locale), 'day', TODAY);
		const near = fc.integer({ min: TODAY - 900, max: TODAY + 900 });
		const length = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 400 }));
		fc.assert(
			fc.property(near, length, fc.constantFrom('medium', 'long'), (day, days, dateStyle) => {
				const format = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
				const text = format.formatRange(day * 864e5, (day + days) * 864e5);
				expect(dateText.read(text, 'range'), text).toEqual([day * 1440, (day + days) * 1440]);
			}),
			{ seed: 8, numRuns: 40 }
		);
	}
);

test.each(['May 20-25', '2 - 5 May 2026', 'May 20 – 25, 2026', 'Dec 28 - Jan 3'])(
	'the range "%s" is the same in every calendar',
	(text) => {
		const [english, ...others] = ['en-US', 'fa', HIJRI, 'th'].map((one) =>
			read(one, text, 'day', 'range')
		);
		expect(english).toMatch(/^2026.*,/);
		expect(others).toEqual([english, english, english]);
	}
);
