import { expect, test } from 'vitest';
import { event, file, read, shown } from '../../../tests/support/ical-files.js';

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
