import type { Page } from '@playwright/test';
import { axeViolations } from '../support/axe.js';

/** The centre's date some days from now. */
export function dayIn(days: number) {
	return new Date(Date.now() + days * 86_400_000).toLocaleDateString('sv', {
		timeZone: 'Europe/Lisbon'
	});
}

/** Opens the front desk, and waits until it has come to life. */
export async function openDesk(page: Page, date = dayIn(2)) {
	await page.goto(`/front-desk?date=${date}`);
	await page.locator('[data-part=calendar][data-scheme]').waitFor();
}

/** Opens the booking page, and fills it in for 13:00, when no sample has a court. */
export async function fillBooking(page: Page, name: string, date: string, service = 'Padel court') {
	await page.goto('/book');
	await page.getByRole('button', { name: service }).click();
	await page.getByLabel('Court').selectOption({ index: 1 });
	await page.locator('[data-part=booking-slot]').first().waitFor();
	const day = page.locator(`[data-date="${date}"]`);
	if (!(await day.count())) await page.getByRole('button', { name: 'Next month' }).click();
	await day.click();
	await page.getByRole('button', { name: '13:00' }).click();
	await page.getByLabel('Name').fill(name);
	await page.getByLabel('Email').fill('guest@example.com');
}

/** What the page breaks of WCAG 2.1 AA, and whether it scrolls sideways. */
export async function faultsOf(page: Page) {
	const faults = await axeViolations(page);
	const isWide = await page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
	return isWide ? [...faults, 'scrolls sideways'] : faults;
}
