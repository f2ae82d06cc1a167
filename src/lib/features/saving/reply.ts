/**
 * What the app's own code has answered to a write. The result of a SvelteKit form action gives its
 * data. An answer that is really a refusal is thrown, as the change would otherwise look saved.
 */
export function readReply<V>(reply: V): V {
	const { type, status, data, error, start, ok } = Object(reply);
	if (ok === false && status) throw reply;
	if (start !== undefined || !(status || error)) return reply;
	if (type === 'success') return data?.event ?? data;
	if (/^(failure|error|redirect)$/.test(type)) throw reply;
	return reply;
}
