// A step is about the cost of testing one day against a rule. This many cover every day up to the
// year 9999, and take a fraction of a second.
const MAX_STEPS = 4_000_000;

/** The steps that the running task has left. Tasks are synchronous, so one counter serves all. */
let remaining: number | undefined;

/** Runs a task on one series with a limit on its expansion work, which nested tasks share. */
export function withBudget<R>(task: () => R): R {
	if (remaining !== undefined) return task();
	remaining = MAX_STEPS;
	try {
		return task();
	} finally {
		remaining = undefined;
	}
}

/** Counts steps against the running task's budget, and throws once it is used up. */
export function spend(steps: number): void {
	if (remaining !== undefined && (remaining -= steps) < 0)
		throw new RangeError('takes too much work to expand: use a simpler rule or a shorter range');
}
