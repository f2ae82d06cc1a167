/** Events that did not fit, with the pixels along the time axis that they cover together. */
export interface Overflow<E> {
	from: number;
	to: number;
	events: E[];
}

/** Joins hidden events, sorted by `from`, that overlap or start within `gap` pixels, so that each group gets one "+N". */
export function groupOverflow<E>(
	hidden: readonly { event: E; from: number; to: number }[],
	gap: number
): Overflow<E>[] {
	const groups: Overflow<E>[] = [];
	for (const { event, from, to } of hidden) {
		const last = groups.at(-1);
		if (last && from < Math.max(last.to, last.from + gap)) {
			last.to = Math.max(last.to, to);
			last.events.push(event);
		} else groups.push({ from, to, events: [event] });
	}
	return groups;
}
