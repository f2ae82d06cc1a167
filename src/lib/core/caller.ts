/** What tells callers apart. The rest of a user's record, such as when they were last seen, may change. */
export function identifyCaller(caller: unknown): unknown {
	// Text has a `sub` method of its own, which would make all names one caller.
	const { id, sub, user } = Object(typeof caller === 'object' ? caller : undefined);
	return id ?? sub ?? user?.id ?? caller;
}
