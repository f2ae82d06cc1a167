import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storedInstant } from './stored-instant.js';

test('any date comes back from its ISO text', () => {
	const usual = { min: new Date('0001-01-01'), max: new Date('9999-12-31') };
	const dates = fc.oneof(
		fc.date({ noInvalidDate: true }),
		fc.date({ ...usual, noInvalidDate: true })
	);
	fc.assert(
		fc.property(dates, (date) => void expect(storedInstant(date.toISOString())).toEqual(date)),
		{ numRuns: 1000, examples: [[new Date('0050-03-01T00:00:00.007Z')]] }
	);
});

test('text with an offset is read too', () => {
	expect(storedInstant('2026-03-02T09:00:00+0100')).toEqual(new Date('2026-03-02T08:00Z'));
});
