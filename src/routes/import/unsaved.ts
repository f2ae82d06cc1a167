const ask = (event: BeforeUnloadEvent): void => event.preventDefault();

/**
 * Makes the browser confirm a reload or close while there are edits. It stays active on other
 * pages, as the edits are kept.
 */
export function askBeforeLeaving(hasEdits: boolean): void {
	if (hasEdits) addEventListener('beforeunload', ask);
	else removeEventListener('beforeunload', ask);
}
