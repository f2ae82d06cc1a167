import { expect, test } from 'vitest';
import { PROP_KINDS } from '../ui/context/props.js';
import { ATTRIBUTES, READERS, SPELLINGS } from './attributes.js';

const read = (attribute, text) => READERS[SPELLINGS.get(attribute)](text, attribute);

test('every prop that needs no code is an attribute, in kebab case', () => {
	const missing = Object.entries(PROP_KINDS)
		.filter(([, kind]) => !['code', 'snippet', 'callback'].includes(kind))
		.map(([name]) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`))
		.filter((attribute) => !ATTRIBUTES.includes(attribute));
	expect(missing).toEqual([]);
	expect(ATTRIBUTES).toEqual(expect.arrayContaining(['date', 'mondaystart', 'editable', 'live']));
	expect(ATTRIBUTES).not.toContain('adapter');
});

test.each([
	['visible-hours', '7-21', [7, 21]],
	['visible-hours', ' 7.5 – 21 ', [7.5, 21]],
	['visible-hours', '7:30 AM to 9 PM', ['7:30 AM', '9 PM']],
	['visible-hours', '7 21', [7, 21]],
	['visiblehours', '[18, 30]', [18, 30]],
	['visible-hours', ' ', undefined],
	['hide-days', '6, 7', ['6', '7']],
	['hide-days', '[6,7]', [6, 7]],
	['disabled-dates', '2026-12-25\r\n2026-12-26', ['2026-12-25', '2026-12-26']],
	['show-search', '', true],
	['show-search', 'Show-Search', true],
	['show-dates', ' OFF ', false],
	['mobile', 'Auto', 'auto'],
	['auto-theme', '{"mode":"dark"}', { mode: 'dark' }],
	['hour-height', ' 40 ', 40],
	['border-radius', '0', 0],
	['search', 'true', 'true'],
	['working-hours', '{"start":9,"end":17}', { start: 9, end: 17 }]
])('%s="%s" is read', (attribute, text, value) => {
	expect(read(attribute, text)).toEqual(value);
});

test.each([
	['visible-hours', '7'],
	['visible-hours', '7-'],
	['hour-height', 'tall'],
	['show-search', 'maybe'],
	['editable', 'auto'],
	['blocked-slots', '{}'],
	['color-map', '[]'],
	['working-hours', '{start']
])('%s="%s" is refused', (attribute, text) => {
	expect(() => read(attribute, text)).toThrow();
});
