import { expect, test } from 'vitest';
import { readEvent } from '../core/read-event.js';
import { getZone } from '../core/zone.js';
import { checkChanges } from './check.js';
import { domainRule } from './domain.js';
import { maxDuration, minDuration, minGranularityDuration } from './duration.js';
import { noOverlap, warnOnOverlap } from './overlap.js';
import { refuseIf } from './rule.js';
import { workingHoursOnly } from './availability.js';

const zone = getZone('Pacific/Auckland');
const may = (id, start, end, more = {}) =>
	readEvent({ id, title: id, start: `2026-05-${start}`, end: `2026-05-${end}`, ...more }, zone);

function said(rule, event, { others = [], previous, type, ...context } = {}) {
	const change = { type: type ?? (previous ? 'update' : 'create'), event, previous };
	const now = new Date('2026-05-01T00:00Z');
	const full = { now, timezone: zone.name, snapInterval: 15, ...context };
	return checkChanges([rule], [change], full, () => (previous ? [...others, previous] : others))
		.map(({ message }) => message)
		.join();
}

const a = may('a', '13T10:00', '13T11:00');
const b = may('b', '13T10:30', '13T11:30');

test.each([
	['shared time', b, a, 'Overlaps a'],
	['touching', may('b', '13T11:00', '13T12:00'), a, ''],
	['another resource', { ...b, resourceId: '1' }, a, ''],
	['a cancelled event', b, { ...a, status: 'cancelled' }, ''],
	['being cancelled', { ...b, status: 'cancelled' }, a, ''],
	['an occurrence', b, may('s', '06T10:00', '06T11:00', { rrule: 'FREQ=WEEKLY' }), 'Overlaps s'],
	['the first hour of a day', may('b', '13T00:00', '13T01:00'), may('d', '13', '14'), 'Overlaps d'],
	['the hour after a day', may('d', '13', '14'), may('b', '14T00:00', '14T01:00'), '']
])('overlap: %s', (_, event, other, message) => {
	for (const rule of [noOverlap, warnOnOverlap])
		expect(said(rule, event, { others: [other] })).toBe(message);
});

test('an old overlap may be renamed, but not revived or brought back by undo', () => {
	const others = [a];
	expect(said(noOverlap, { ...b, title: 'New' }, { others, previous: b })).toBe('');
	expect(said(noOverlap, b, { others, previous: { ...b, status: 'cancelled' } })).toMatch('Overl');
	expect(said(noOverlap, b, { others, type: 'undo' })).toBe('Overlaps a');
	expect(said(noOverlap, { ...b, id: 'a' }, { previous: a })).toBe('');
});

test('a series is not in its own way, but its occurrences are in each other’s', () => {
	const previous = { ...a, rrule: 'FREQ=DAILY' };
	expect(said(noOverlap, { ...previous, start: b.start, end: b.end }, { previous })).toBe('');
	expect(said(noOverlap, { ...b, id: 'a' }, { previous })).toBe('');
	expect(said(noOverlap, may('s', '13T10:00', '14T11:00', { rrule: 'FREQ=DAILY' }))).toBe(
		'Overlaps s (2026-05-13)'
	);
});

test.each(['2026', '2029'])('an occurrence that comes back in %s is judged', (year) => {
	const series = { ...a, id: 's', rrule: 'FREQ=DAILY' };
	const start = `${year}-05-13T10:00`;
	const previous = { ...series, overrides: { [start]: null } };
	const others = [readEvent({ id: 'x', title: 'x', start }, zone)];
	expect(said(noOverlap, series, { previous, others })).toBe('Overlaps x');
});

test('working hours hold in the zone, over midnight and for whole days', () => {
	const outside = (start, end, workingHours = { start: 9, end: 17, days: [1, 2, 3, 4, 5] }) =>
		said(workingHoursOnly, may('a', start, end), { workingHours }) === 'Outside working hours';
	expect([
		outside('13T09:00', '13T17:00'),
		outside('13', '15'),
		outside('13T23:00', '14T02:00', { start: 22, end: 6 }),
		outside('13T23:00', '14T00:00', { start: 9, end: 24 })
	]).not.toContain(true);
	expect([
		outside('13T16:00', '13T17:01'),
		outside('13T10:00', '14T10:00'),
		outside('16T10:00', '16T11:00'),
		outside('15', '17')
	]).not.toContain(false);
});

test('lengths are bounded, both bounds included', () => {
	expect(
		[minDuration(60), maxDuration('60'), minGranularityDuration].map((r) => said(r, a))
	).toEqual(['', '', '']);
	expect(said(minDuration(90), a)).toBe('Must last at least 1 hr 30 min');
	expect(said(maxDuration(120), may('d', '13', '14'))).toBe('Must last at most 2 hr');
	expect(said(minGranularityDuration, a, { snapInterval: 120 })).toMatch('at least 2 hr');
	expect(() => minDuration('1h')).toThrow('minDuration got "1h"');
});

test('a domain rule sees only the events of its domain', () => {
	const evaluate = (event, players) => refuseIf(players < 2 && `${event.title}: ${players}`);
	const rule = domainRule({ id: 'players', domainKey: 'players', evaluate });
	expect([a, { ...a, data: { players: 0 } }].map((one) => said(rule, one))).toEqual(['', 'a: 0']);
});
