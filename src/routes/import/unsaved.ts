const ask = (event: BeforeUnloadEvent): void => event.preventDefault();

/** Has the browser ask before a reload or a close. It holds on other pages too, as they keep the edits. */
export function askBeforeLeaving(hasEdits: boolean): void {
	if (hasEdits) addEventListener('beforeunload', ask);
	else removeEventListener('beforeunload', ask);
}
