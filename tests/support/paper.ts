import { execFileSync } from 'node:child_process';
import { expect, type Page } from '@playwright/test';
import { builtInPeriods } from '../../src/lib/engine/view/periods.js';
import { inMay } from './sample-events.js';

export const VIEW_IDS = builtInPeriods.map(({ id }) => id);

/** A Wednesday with more events than a cell, a strip or a column of a sheet has room for. */
export const crowdedDay = [
	inMay('Dawn swim', 13, '00:15', '00:30'),
	...['Barre', 'Pilates', 'Spinning', 'Aerial hoop', 'Boxing'].map((id) =>
		inMay(id, 13, '09:00', '10:00')
	),
	inMay('Restorative yoga for shoulders and neck', 13, '14:00', '14:45'),
	inMay('Night meditation', 13, '23:00', '23:45'),
	...['Open day', 'Book swap', 'Photo shoot', 'Inspection', 'Bake sale'].map((id) => ({
		id,
		title: id,
		start: '2026-05-13'
	}))
];

/** Prints the page with 1 cm margins, expects every event's title, light paper and no empty sheet, and returns the text. */
export async function expectPrintsWhole(
	page: Page,
	name: string,
	format: string,
	landscape: boolean,
	events: { title?: string }[] = crowdedDay
) {
	const margin = { top: '1cm', right: '1cm', bottom: '1cm', left: '1cm' };
	const input = await page.pdf({ format, landscape, margin });
	const sheets = execFileSync('pdftotext', ['-raw', '-', '-'], { input })
		.toString()
		.split('\f')
		.slice(0, -1);
	const letters = (text: string) => text.normalize('NFKC').replace(/\s/g, '');
	const grays = execFileSync('pdftoppm', ['-gray', '-r', '10', '-'], { input });
	expect
		.soft(
			{
				missing: events
					.map(({ title }) => title)
					.filter((title) => !letters(sheets.join('')).includes(letters(title))),
				emptySheets: sheets.filter((text) => !text.trim()).length,
				isLight: grays.filter((gray) => gray < 100).length < grays.length / 20
			},
			`${name} on ${format}`
		)
		.toEqual({ missing: [], emptySheets: 0, isLight: true });
	return sheets.join('');
}
