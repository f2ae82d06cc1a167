/** Returns a stable identity for a caller. Other fields of a user's record, such as a last-seen time, may change. */
export function identifyCaller(caller: unknown): unknown {
	// Strings have a `sub` method, which would make all string callers equal.
	const { id, sub, user } = Object(typeof caller === 'object' ? caller : undefined);
	return id ?? sub ?? user?.id ?? caller;
}
