import { error } from '@sveltejs/kit';
import { createHistoryStore } from 'daytide/history';
import { createHandler } from 'daytide/server';

const adapter = createHistoryStore();
await adapter.createEvent({ id: 'a', title: 'Café', start: '2026-05-13T10:00Z' });

const handle = createHandler({
	adapter,
	maxStreams: 1,
	authorize: ({ headers }, { action }) =>
		action === 'read' ||
		headers.get('authorization') === 'Bearer key' ||
		error(401, 'Sign in first'),
	cors: { origins: [process.env.ALLOWED_ORIGIN ?? 'https://example.com'] }
});

export const fallback = ({ request }) => handle(request);
