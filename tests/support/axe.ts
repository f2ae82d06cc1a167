import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import type axe from 'axe-core';

declare global {
	interface Window {
		axe: typeof axe;
	}
}

const SCRIPT = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
const WCAG_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa'];

/** Puts axe in the page, once, because loading it takes longer than most checks. */
export async function loadAxe(page: Page) {
	if (await page.evaluate(() => 'axe' in window)) return;
	await page.evaluate(`${readFileSync(SCRIPT, 'utf8')}; undefined`);
}

/** Lists what breaks WCAG 2.1 AA, or with `allRules` any of axe's rules, as `rule: html`. */
export async function axeViolations(page: Page, selector = 'html', { allRules = false } = {}) {
	await loadAxe(page);
	return page.evaluate(
		async ({ selector, runOnly }) => {
			// Describing each element that passes would take most of the time.
			const options = { runOnly, resultTypes: ['violations' as const], selectors: false };
			const { violations } = await window.axe.run(selector, options);
			return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
		},
		{ selector, runOnly: allRules ? undefined : WCAG_AA }
	);
}
