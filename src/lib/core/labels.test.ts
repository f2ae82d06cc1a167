import { afterEach, expect, test, vi } from 'vitest';
import { english } from './english.js';
import { Formats } from './formats.js';
import { languageChanges } from './intl.js';
import { getLabels, resetLabels, resolveLabels, setLabels } from './labels.js';

afterEach(resetLabels);

test('counts read as English', () => {
	const { nMore, nEvents, nCompleted, dayNOfTotal, percentComplete } = getLabels();
	expect([
		nMore(3),
		nEvents(1),
		nEvents(3),
		nCompleted(3),
		dayNOfTotal(2, 3),
		percentComplete(40)
	]).toEqual(['+3 more', '1 event', '3 events', '3 completed', 'day 2 of 3', '40% complete']);
});

test('global labels add up, are announced and can be reset', () => {
	const listener = vi.fn();
	const stop = languageChanges.add(listener);
	setLabels({ today: 'Dziś' });
	setLabels({ week: 'Tydzień', day: undefined });
	expect(getLabels()).toMatchObject({ today: 'Dziś', week: 'Tydzień', day: 'Day' });
	resetLabels();
	stop();
	resetLabels();
	expect(getLabels().today).toBe('Today');
	expect(listener).toHaveBeenCalledTimes(3);
});

test("a calendar's own labels win over global ones, those over Intl, and that over English", () => {
	setLabels({ day: 'global', week: 'global' });
	expect(resolveLabels(english, new Formats('de'), { day: 'own' })).toMatchObject({
		day: 'own',
		week: 'global',
		today: 'Heute',
		month: 'Monat',
		planner: 'Planner'
	});
	expect(getLabels().day).toBe('global');
});

test("text may stand for a function, and numbers take the locale's digits", () => {
	const labels = resolveLabels(english, new Formats('fa'), {
		nMore: '+{n}',
		dayNOfTotal: '{0}/{1}'
	});
	expect([labels.nMore(12), labels.dayNOfTotal(2, 3)]).toEqual(['+۱۲', '۲/۳']);
});
