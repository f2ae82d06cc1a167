import { untrack } from 'svelte';

/** The text of a calendar's live region. */
export class Announcer {
	text = $state('');

	/** Has screen readers say something, also if it is what they said last. */
	say(text: string): void {
		this.text = untrack(() => this.text) === text ? `${text}\u00a0` : text;
	}
}
