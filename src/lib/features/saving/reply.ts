/**
 * Unwraps the app's response to a write. A SvelteKit form action's result gives its data. A failure
 * result is thrown, as the change would otherwise look saved.
 */
export function readReply<V>(reply: V): V {
	const { type, status, data, error, start, ok } = Object(reply);
	if (ok === false && status) throw reply;
	if (start !== undefined || !(status || error)) return reply;
	if (type === 'success') return data?.event ?? data;
	if (/^(failure|error|redirect)$/.test(type)) throw reply;
	return reply;
}
