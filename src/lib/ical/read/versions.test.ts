import { expect, test } from 'vitest';
import { event, file, read, shown } from '../../../../tests/support/ical-files.js';

const day = (title, ...lines) => event('DTSTART:20260608', `SUMMARY:${title}`, ...lines);

test.each(['SEQUENCE:', 'LAST-MODIFIED:2026010', 'DTSTAMP:2026010'])(
	'the later %s wins in either order, for an event and for an occurrence',
	(stamp) => {
		const series = day('Series', 'RRULE:FREQ=DAILY;COUNT=1');
		for (const [master, ...more] of [[[]], [series, 'RECURRENCE-ID:20260608']]) {
			const [old, fresh] = [day('Old', `${stamp}1`, ...more), day('New', `${stamp}2`, ...more)];
			expect(shown(file(master, old, fresh))).toEqual(['06-08 06-09 New']);
			expect(shown(file(master, fresh, old))).toEqual(['06-08 06-09 New']);
		}
	}
);

test('two events with one UID and start both show, and a copy does not', () => {
	const source = file(day('Paper'), day('Glass'), day('Paper'));
	expect(shown(source)).toEqual(['06-08 06-09 Glass', '06-08 06-09 Paper']);
	expect(read(source).warnings).toMatchObject([{ message: expect.stringContaining('same UID') }]);
});

test('a later LAST-MODIFIED replaces a moved event, but not another with the same UID', () => {
	const later = (title) => event('DTSTART:20260610', `SUMMARY:${title}`, 'LAST-MODIFIED:20260102');
	const paper = day('Paper', 'LAST-MODIFIED:20260101');
	expect(shown(file(paper, later('Paper')))).toEqual(['06-10 06-11 Paper']);
	const source = file(paper, later('Glass'));
	expect(shown(source)).toEqual(['06-08 06-09 Paper', '06-10 06-11 Glass']);
	expect(read(source).warnings).toMatchObject([{ message: expect.stringContaining('same UID') }]);
});

test('METHOD:CANCEL needs no STATUS, and holds for its own calendar alone', () => {
	const cancel = (...lines) => file('method:Cancel', day('Yoga', 'SEQUENCE:1', ...lines));
	const series = file(day('Yoga', 'RRULE:FREQ=DAILY;COUNT=2'));
	expect(read(series + cancel()).events).toMatchObject([{ status: 'cancelled' }]);
	const [kept] = read(cancel('RECURRENCE-ID:20260608') + series).events;
	expect([kept.status, kept.overrides]).toEqual([
		undefined,
		{ '2026-06-08': { status: 'cancelled', ical: expect.anything() } }
	]);
});
