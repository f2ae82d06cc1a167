import { ownZoneOf } from '../adapters/built-in.js';
import { show, toError } from '../core/errors.js';
import type { EventData } from '../core/event.js';
import { getZone } from '../core/zone.js';
import { RuleViolationError } from '../rules/rule.js';
import { Access } from './access/access.js';
import { toRuleProblem } from './access/violations.js';
import type { Context } from './context.js';
import { withCors } from './cors.js';
import type { HandlerOptions } from './options.js';
import { toErrorResponse } from './problem.js';
import { serveLive } from './routes/live.js';
import { serveFeed, serveList } from './routes/reads.js';
import { findRoute } from './routes/route.js';
import { serveCreate, serveDelete, serveUpdate } from './routes/writes.js';

/** Serves what `createRestAdapter` calls, and an iCalendar feed, from any adapter. */
export function createHandler<T = EventData>(
	options: HandlerOptions<T>
): (request: Request) => Promise<Response> {
	const {
		adapter,
		authorize,
		basePath,
		cors,
		maxStreams = 1000,
		onerror = console.error
	} = options ?? {};
	if (typeof adapter?.fetchEvents !== 'function')
		throw new TypeError('createHandler needs an adapter');
	if (typeof authorize !== 'function') {
		throw new TypeError(
			'createHandler needs authorize; to let everybody in, pass authorize: () => true'
		);
	}
	if (!(maxStreams >= 0))
		throw new RangeError(`maxStreams is ${show(maxStreams)}, not a number from 0 up`);
	const zone = getZone(options.timezone ?? ownZoneOf(adapter) ?? 'UTC');

	async function dispatch(context: Context<T>): Promise<Response> {
		const { request, url, access } = context;
		const { method } = request;
		// Authorization comes first, so that an unauthorized caller learns nothing and its body is not
		// read.
		await access.require(method === 'GET' || method === 'HEAD' ? 'read' : 'write');
		const { id, extension } = findRoute(method, url.pathname, basePath, adapter);
		if (extension === 'live') return serveLive(context, maxStreams);
		if (extension === 'ics') return serveFeed(context, options.feed);
		try {
			if (id) return await (method === 'PATCH' ? serveUpdate : serveDelete)(context, id);
			return await (method === 'POST' ? serveCreate : serveList)(context);
		} catch (thrown) {
			throw thrown instanceof RuleViolationError ? await toRuleProblem(thrown, context) : thrown;
		}
	}

	return withCors(async (request) => {
		const report = (thrown: unknown): void => onerror(toError(thrown));
		const access = new Access(request, options, zone);
		const response = await dispatch({
			request,
			url: new URL(request.url),
			adapter,
			access,
			zone,
			report
		}).catch((thrown) => toErrorResponse(thrown, request.signal?.aborted ? () => {} : report));
		return request.method === 'HEAD' ? new Response(null, response) : response;
	}, cors);
}
