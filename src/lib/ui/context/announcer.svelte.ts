import { untrack } from 'svelte';

/** The text of a calendar's live region. */
export class Announcer {
	text = $state('');

	/** Announces text to screen readers, even if it repeats the last announcement. */
	say(text: string): void {
		this.text = untrack(() => this.text) === text ? `${text}\u00a0` : text;
	}
}
