import { expect, test } from 'vitest';
import { bookingEnglish } from '../core/booking-english.js';
import { english } from '../core/english.js';
import { Formats } from '../core/formats.js';
import { getLabels, resolveLabels } from '../core/labels.js';
import { ar } from './ar.js';
import { de } from './de.js';
import { es } from './es.js';
import { fa } from './fa.js';
import { fr } from './fr.js';
import { ja } from './ja.js';
import { pl } from './pl.js';
import { pt } from './pt.js';
import { th } from './th.js';
import { tr } from './tr.js';
import { zh } from './zh.js';

const sets = { ar, de, es, fa, fr, ja, pl, pt, th, tr, zh };

test.each(Object.entries(sets))('%s translates every label and drops no value', (name, set) => {
	const english = { ...getLabels(), ...bookingEnglish };
	expect(Object.keys(set).sort()).toEqual(Object.keys(english).sort());
	for (const [key, source] of Object.entries(english)) {
		const label = set[key];
		expect(typeof label, key).toBe(typeof source);
		if (typeof source === 'string') {
			expect(label, key).toMatch(/\p{L}/u);
			const isSameWord = key === 'agenda' || (name === 'es' && key === 'color');
			if (!isSameWord) expect(label, key).not.toBe(source);
			continue;
		}
		const isPhrase = /until/i.test(key);
		const values = isPhrase ? ['10:45'] : [17, 23].slice(0, source.length);
		const text = label(...values, set);
		for (const value of values) expect(text, key).toContain(String(value));
		expect(text, key).not.toMatch(/undefined|#/);
	}
});

test.each([
	[pl, '0 wydarzeń|1 wydarzenie|2 wydarzenia|5 wydarzeń|12 wydarzeń|102 wydarzenia'],
	[ar, 'لا أحداث|حدث واحد|حدثان|5 أحداث|12 حدثًا|102 حدث'],
	[fr, '0 événement|1 événement|2 événements|5 événements|12 événements|102 événements'],
	[pt, '0 eventos|1 evento|2 eventos|5 eventos|12 eventos|102 eventos'],
	[de, '0 Termine|1 Termin|2 Termine|5 Termine|12 Termine|102 Termine']
])('counts take the plural of their language (%#)', (set, expected) => {
	expect([0, 1, 2, 5, 12, 102].map((n) => set.nEvents(n)).join('|')).toBe(expected);
});

test.each([
	['ar-EG', ar, '١٢ حدثًا'],
	['ar-MA', ar, '12 حدثًا'],
	['fa-IR', fa, '۱۲ رویداد'],
	['th-TH', th, '12 กิจกรรม'],
	['th-TH-u-nu-thai', th, '๑๒ กิจกรรม']
])('counts take the digits of %s', (locale, set, expected) => {
	expect(resolveLabels(english, new Formats(locale), set).nEvents(12)).toBe(expected);
});

test('phrases keep the word order of their language', () => {
	expect([de, ja, tr, es].map((set) => set.freeUntil('10:00', set))).toEqual([
		'frei bis 10:00',
		'10:00まで予定なし',
		'10:00’a kadar boş',
		'libre hasta las 10:00'
	]);
	expect(es.untilTime('01:30', es)).toBe('hasta la 01:30');
});

test('the Turkish suffix follows the last number spoken', () => {
	const times = ['00:00’a', '11:00’e', '12:00’ye', '16:00’ya', '20:00’ye', '12:30’a', '09:45’e'];
	for (const time of times) expect(tr.untilTime(time.slice(0, 5), tr)).toBe(`${time} kadar`);
});

test('an app that sets only free and until sees them in the phrases', () => {
	const own = resolveLabels(english, new Formats('en'), { free: 'open', until: 'till' });
	expect([own.freeUntil('9:00', own), own.untilTime('9:00', own)]).toEqual([
		'open till 9:00',
		'till 9:00'
	]);
	const mixed = resolveLabels(english, new Formats('ja'), { ...ja, free: '空き' });
	expect(mixed.freeUntil('9:00', mixed)).toBe('9:00まで空き');
});
