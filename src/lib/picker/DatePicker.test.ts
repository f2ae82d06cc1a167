import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import DatePicker from './DatePicker.svelte';

test('a server renders the field, the grid and the form value', () => {
	const props = { name: 'on', value: '2026-03-01', locale: 'de' };
	expect(render(DatePicker, { props }).body).toMatch(
		/value="01\.03\.2026".*name="on" value="2026-03-01"/s
	);
	expect(render(DatePicker, { props: { ...props, inline: true } }).body).toContain(
		'data-date="2026-03-01" data-selected'
	);
});
