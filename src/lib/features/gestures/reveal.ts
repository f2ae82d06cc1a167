import { tick } from 'svelte';
import { dayToIso, type Day } from '../../core/day.js';

/** Expands any collapsed section that hides the selected event, scrolls to it, and resolves to its element. */
export async function revealSelected(root: HTMLElement, day: Day): Promise<HTMLElement | null> {
	const find = (): HTMLElement | null => root.querySelector('[data-event-id][data-selected]');
	await tick();
	const folds = `[data-date="${dayToIso(day)}"] [aria-expanded="false"]`;
	for (const fold of root.querySelectorAll<HTMLElement>(folds)) {
		if (find()) break;
		fold.click();
		await tick();
	}
	find()?.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
	return find();
}
