import { expect, test } from 'vitest';
import { FieldState } from './field-state.svelte.js';
import { Picker } from './picker.svelte.js';

const min = '2026-12-31';

test.each([
	['10 jan to 14 jan', { mode: 'range', min }, '2027-01-10/2027-01-14'],
	['10-14 jan', { mode: 'range', min }, '2027-01-10/2027-01-14'],
	['31 dec - 2 jan', { mode: 'range', min }, '2026-12-31/2027-01-02'],
	['28 dec - 3 jan', { mode: 'range', max: '2026-01-05' }, '2025-12-28/2026-01-03'],
	['30 dec', { min }, 'The earliest is 31 Dec 2026'],
	['31/12; 10/1', { mode: 'multiple', min }, '2026-12-31,2027-01-10'],
	['10 jan', {}, '2026-01-10'],
	['10 jan', { min }, '2027-01-10'],
	['10 jan', { min: '2030-06-01' }, '2031-01-10'],
	['20 dec', { max: '2008-03-01' }, '2007-12-20'],
	['10 jan 9:00', { granularity: 'datetime', min }, '2027-01-10T09:00'],
	['dec', { granularity: 'month', min }, '2026-12-01'],
	['10 jan 2026', { min }, 'The earliest is 31 Dec 2026'],
	['10 jun', { min, max: '2027-03-01' }, 'The earliest is 31 Dec 2026'],
	['31 feb', { min }, 'Write it like 31/12/2026']
])('on 31 December 2026, "%s" with %j gives %s', (text, options, expected) => {
	const now = () => new Date('2026-12-31T12:00Z');
	const field = new FieldState(new Picker({ locale: 'en-GB', timezone: 'UTC', now, ...options }));
	field.type(text);
	expect(field.error || field.submitted.join()).toBe(expected);
});
