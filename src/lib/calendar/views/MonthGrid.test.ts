import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import MonthGrid from './MonthGrid.svelte';

test('the server draws the days, and folds a crowded one with nothing to measure', () => {
	const events = Array.from({ length: 7 }, (_, n) => ({ title: `e${n}`, start: '2026-05-20' }));
	const { body } = render(MonthGrid, { props: { events, initialDate: '2026-05-13' } });
	expect(body.match(/data-part="day"/g)).toHaveLength(35);
	expect(body.match(/data-part="event"/g)).toHaveLength(2);
	expect(body).toContain('+5 more');
});
