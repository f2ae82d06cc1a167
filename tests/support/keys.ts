import type { Page } from '@playwright/test';

/** Presses keys that are listed with spaces between them. */
export async function press(page: Page, keys: string) {
	for (const key of keys.split(' ')) await page.keyboard.press(key);
}

export const focused = (page: Page) => page.locator(':focus');

/** What screen readers were told last. */
export const said = (page: Page) => page.locator('[aria-live=polite]');
