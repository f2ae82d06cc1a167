/** Calls the demo's API from a page: a GET, or with a body a POST; a refusal throws its cause. */
export async function call<Answer>(
	path: string,
	body?: object,
	headers: Record<string, string> = {}
): Promise<Answer> {
	const post = body && {
		method: 'POST',
		headers: { 'Content-Type': 'application/json', ...headers },
		body: JSON.stringify(body)
	};
	const reply = await fetch(path, post).catch((cause: unknown) => {
		throw new Error('The server could not be reached. Please try again.', { cause });
	});
	const answer = await reply.json().catch(() => undefined);
	if (reply.ok) return answer;
	const { status } = reply;
	throw Object.assign(new Error(answer?.detail ?? `The server answered ${status}`), { status });
}
