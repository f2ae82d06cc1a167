import { error, type Handle } from '@sveltejs/kit';

/**
 * Refuses forms from other sites. SvelteKit's own check also compares the protocol, which it takes
 * to be HTTPS unless `ORIGIN` is set, and the demo must run over plain HTTP with no set-up.
 */
export const handle: Handle = ({ event, resolve }) => {
	const { method, headers } = event.request;
	const isForm = /form|text\/plain/i.test(headers.get('Content-Type') ?? '');
	if (method !== 'GET' && isForm && URL.parse(headers.get('Origin') ?? '')?.host !== event.url.host)
		error(403, 'Forms from other sites are not accepted');
	return resolve(event);
};
