/** What tells callers apart. The rest of a user's record, such as when they were last seen, may change. */
export function identifyCaller(caller: unknown): unknown {
	const { id, sub, user } = Object(caller);
	return id ?? sub ?? user?.id ?? caller;
}
