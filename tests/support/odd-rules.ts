import fc from 'fast-check';

const every = (min: number, max: number) =>
	Array.from({ length: max - min + 1 }, (_, index) => min + index).filter((n) => n || !min);

const part = (name: string, values: fc.Arbitrary<unknown>, odds: number) =>
	fc.oneof(
		{ weight: odds, arbitrary: fc.constant('') },
		{ weight: 1, arbitrary: values.map((value) => `;${name}=${value}`) }
	);

const some = (values: unknown[]) =>
	fc.oneof(fc.subarray(values, { minLength: 1, maxLength: 3 }), fc.constant(values));

const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

/** Rules of every frequency, with huge counts, full lists, and parts that contradict each other. */
export const oddRule = fc
	.tuple(
		fc
			.constantFrom('SECONDLY', 'MINUTELY', 'HOURLY', 'DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY')
			.map((name) => `FREQ=${name}`),
		part('INTERVAL', fc.constantFrom(2, 7, 86_399, 2_000_000_000), 2),
		part('COUNT', fc.constantFrom(1, 50, 30_000, 999_999_999), 1),
		part('UNTIL', fc.constantFrom('19990101', '20280101T000000Z', '99991231T000000Z'), 1),
		part('BYSECOND', some(every(0, 60)), 4),
		part('BYMINUTE', some(every(0, 59)), 4),
		part('BYHOUR', some(every(0, 23)), 4),
		part('BYDAY', some(WEEKDAYS), 3),
		part('BYMONTHDAY', some(every(-31, 31)), 4),
		part('BYYEARDAY', some(every(-366, 366)), 8),
		part('BYWEEKNO', some(every(-53, 53)), 8),
		part('BYMONTH', some(every(1, 12)), 4),
		part('BYSETPOS', some(every(-366, 366)), 5)
	)
	.map((parts) => parts.join(''));
