import { expect, test, vi } from 'vitest';
import { createDatePicker } from './create-date-picker.svelte.js';
import { builtInPresets } from './presets.js';

const now = () => new Date('2026-05-13T10:30Z');
const pick = (options, ...dates) => {
	const picker = createDatePicker({ now, ...options });
	dates.forEach(picker.select);
	return picker;
};

test('from 31 January, the next month is February, on the 28th', () => {
	const picker = pick({ value: '2027-01-31' });
	picker.next();
	expect([picker.months[0].title, picker.focusDate, picker.value]).toEqual([
		'February 2027',
		'2027-02-28',
		'2027-01-31'
	]);
});

test('a min in the afternoon leaves its day open', () => {
	const min = '2026-06-10T15:30';
	expect(pick({ min }, '2026-06-10').value).toBe('2026-06-10');
	expect(pick({ min }, '2026-06-09')).toMatchObject({
		value: null,
		message: 'The earliest is Jun 10, 2026'
	});
	expect(pick({ min, granularity: 'datetime' }, '2026-06-10').value).toBe(min);
	expect(pick({ min, granularity: 'month' }, '2026-06-01').value).toBe('2026-06-01');
});

test.each([
	['week', '2026-05-11', '2026-06-07'],
	['month', '2026-05-01', '2026-06-30'],
	['year', '2026-01-01', '2026-12-31']
])('a %s is its first day, or first to last in a range', (granularity, start, end) => {
	expect(pick({ granularity }, '2026-05-13').value).toBe(start);
	expect(pick({ granularity, mode: 'range' }, '2026-06-03', '2026-05-13').value).toEqual({
		start,
		end
	});
});

test.each([
	[{ disabledDates: ['2026-05-15'] }, 'Includes a day that is not available'],
	[{ isDisabled: (date) => date === '2026-05-14' }, 'Includes a day that is not available'],
	[{ disabledRanges: [{ start: '2026-05-16', end: '2026-05-20', label: 'Taken' }] }, 'Taken'],
	[{ minRangeLength: 5 }, 'Must last at least 5 days'],
	[{ maxRangeLength: 3 }, 'Must last at most 3 days']
])('a range is refused, with the reason %#', (options, message) => {
	const picker = pick({ mode: 'range', ...options }, '2026-05-13', '2026-05-16');
	expect(picker).toMatchObject({ value: null, message });
	expect(picker.dayProps('2026-05-16')).toMatchObject({ 'aria-disabled': true, title: message });
});

test('lengths count both ends, and a second press lets go of a first end', () => {
	const options = { mode: 'range', minRangeLength: 4, maxRangeLength: 4 };
	expect(pick(options, '2026-05-01', '2026-05-01', '2026-05-13', '2026-05-16').value).toEqual({
		start: '2026-05-13',
		end: '2026-05-16'
	});
});

test('the value follows its option, picks and assignment', () => {
	const options = $state({ value: '2026-01-01', onchange: vi.fn() });
	const picker = createDatePicker(options);
	picker.select('2026-01-02');
	picker.select('2026-01-02');
	expect(picker.value).toBe('2026-01-02');
	options.value = '2030-07-04';
	expect([picker.value, picker.months[0].start]).toEqual(['2030-07-04', '2030-07-01']);
	expect(() => (picker.value = 'soon')).toThrow('value "soon"');
	picker.clear();
	expect(options.onchange.mock.calls).toEqual([['2026-01-02'], [null]]);
});

test('a range of times may pass midnight', () => {
	expect(pick({ mode: 'range', granularity: 'time' }, '22:00', '2:00 AM').value).toEqual({
		start: '22:00',
		end: '02:00'
	});
});

test.each([
	[{ mode: 'many' }, 'mode is "many"'],
	[{ value: '2026-02-30' }, 'value "2026-02-30" is a date that does not exist'],
	[{ mode: 'range', value: '2026-02-03' }, 'a range is { start, end }'],
	[{ min: '2026-02-03', max: '2026-01-01' }, 'is before min'],
	[{ months: 99 }, 'months is 99'],
	[{ minRangeLength: 5, maxRangeLength: 2 }, 'maxRangeLength is 2'],
	[{ isDisabled: [] }, 'isDisabled is a list'],
	[{ holidays: [{ date: '13-01', label: 'x' }] }, 'holidays[0]']
])('a bad option is named %#', (options, message) => {
	expect(() => createDatePicker(options)).toThrow(message);
});

test('the built-in presets follow the calendar system', () => {
	const ranges = (locale) =>
		builtInPresets.map(({ range }) => Object.values(range({ today: '2026-03-03', locale })).join());
	expect(ranges('en')).toEqual([
		'2026-03-03,2026-03-03',
		'2026-02-25,2026-03-03',
		'2026-03-01,2026-03-31',
		'2026-02-01,2026-02-28'
	]);
	expect(ranges('fa')[2]).toBe('2026-02-20,2026-03-20');
});

test('a range of times stays within its bounds, and a refused start is not kept', () => {
	const picker = createDatePicker({ mode: 'range', granularity: 'time', min: '09:00' });
	picker.select('08:00');
	expect(picker.message).toMatch(/earliest/);
	picker.select('16:00');
	picker.select('10:00');
	expect([picker.value, picker.message]).toEqual([null, 'Must end after it starts']);
	picker.select('17:00');
	expect(picker.value).toEqual({ start: '16:00', end: '17:00' });
});

test('a subscriber hears of each change to what is drawn, the preview too, until it leaves', async () => {
	const [picker, listener] = [pick({ mode: 'range' }), vi.fn()];
	const stop = picker.subscribe(listener);
	const callsAfter = async (act) => {
		act();
		await new Promise((done) => setTimeout(done));
		return listener.mock.calls.length;
	};
	expect(await callsAfter(() => {})).toBe(0);
	expect(await callsAfter(() => picker.select('2026-05-13'))).toBe(1);
	expect(await callsAfter(() => picker.dayProps('2026-05-20').onpointerenter({}))).toBe(2);
	expect(await callsAfter(picker.next)).toBe(3);
	stop();
	expect(await callsAfter(picker.prev)).toBe(3);
});

test("an empty picker's value can be another's bound", () => {
	const { value } = createDatePicker();
	const picker = createDatePicker({ min: value, max: value });
	picker.select('2026-03-01');
	expect(picker.value).toBe('2026-03-01');
});
