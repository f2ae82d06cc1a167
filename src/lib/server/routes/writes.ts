import { STABLE_IDS } from '../../adapters/built-in.js';
import { waitAtMost } from '../../adapters/late-results.js';
import { eventToWire, type WireEvent } from '../../adapters/wire.js';
import type { WriteOptions } from '../../core/adapter.js';
import { sameValue } from '../../core/equality.js';
import type { EventInput, TimelineEvent } from '../../core/event.js';
import { applyPatch } from '../../core/patch.js';
import { hasId, readEvent, readEvents } from '../../core/read-event.js';
import { completePatch } from '../../recurrence/complete-patch.js';
import { assertHasDates } from '../../recurrence/extent.js';
import { occurrenceAt, restoreHidden } from '../access/present.js';
import { ResourceFilter } from '../access/resource-filter.js';
import { PRIVATE_HEADERS, type Context } from '../context.js';
import { Problem } from '../problem.js';
import { readNewEvent, readPatch } from '../read-fields.js';
import { readBody, readWriteOptions } from '../read-request.js';
import { writeOnce } from './idempotency.js';
import { findEvent } from './stored-events.js';

/** How long a merge waits for an earlier one that hangs. */
const MAX_WAIT_MS = 10_000;
/** The last merge under way for each series. */
const merges = new Map<string, Promise<void>>();

/** An event as it is stored, and as the caller gets it. */
interface Target<T> {
	stored?: TimelineEvent<T>;
	shown?: TimelineEvent<T>;
}

/** Answers `POST /events`. */
export async function serveCreate<T>(context: Context<T>): Promise<Response> {
	const { request, adapter, zone } = context;
	const options = writeOptions(context);
	const body = await readBody(request);
	const event = readNewEvent<T>(body, zone);
	assertHasDates({ id: '', ...event }, undefined, zone);
	const saved = await writeOnce(context, body, async (commandId) =>
		adapter.createEvent?.(event, { ...options, commandId })
	);
	// A known id may return a stored event, which a write-only caller must not be able to read.
	const hidesStored = hasId(body) && !(await context.access.may('read'));
	return respond(
		context,
		hidesStored ? { ...event, id: saved?.id, version: saved?.version } : saved,
		201,
		true
	);
}

/** Answers `PATCH /events/:id`. */
export async function serveUpdate<T>(context: Context<T>, id: string): Promise<Response> {
	const { request, adapter, access, zone } = context;
	const options = writeOptions(context);
	const body = await readBody(request);
	async function update(commandId?: string): Promise<EventInput<T> | undefined> {
		const [guess] = readEvents([{ start: body.start } as EventInput], zone, () => {});
		const target = await findUnlocked(context, id, guess?.start);
		const sent = readPatch(withHiddenParts(body, target, context), id, zone, target.stored);
		// An app's own adapter would replace all exceptions, and so undo those of other writers.
		const patch = target.stored
			? completePatch(target.stored, sent, zone, options.overrideKeys)
			: sent;
		if (target.stored && ('rrule' in patch || 'start' in patch))
			assertHasDates(applyPatch(target.stored, patch, zone), target.stored, zone);
		if ('overrides' in sent) refuseLockedOccurrences(patch, target, context);
		return adapter.updateEvent?.(id, patch, { ...options, commandId });
	}
	const saved = await writeOnce(context, body, (commandId) =>
		options.overrideKeys ? oneAtATime(id, () => update(commandId)) : update(commandId)
	);
	// Otherwise a write-only caller could read any event with an empty patch.
	return respond(context, saved, 200, await access.may('read'));
}

/** Answers `DELETE /events/:id`. */
export async function serveDelete<T>(context: Context<T>, id: string): Promise<Response> {
	const options = writeOptions(context);
	await writeOnce(context, undefined, async (commandId) => {
		await findUnlocked(context, id);
		await context.adapter.deleteEvent?.(id, { ...options, commandId });
	});
	return new Response(null, { status: 204, headers: PRIVATE_HEADERS });
}

/** Keeps two merges into one series from starting from the same stored state. */
async function oneAtATime<R>(id: string, merge: () => Promise<R>): Promise<R> {
	const result = waitAtMost(MAX_WAIT_MS, merges.get(id) ?? Promise.resolve()).then(merge);
	const done = result.then(
		() => {},
		() => {}
	);
	merges.set(id, done);
	await done;
	if (merges.get(id) === done) merges.delete(id);
	return result;
}

function writeOptions<T>({ request, url, access, zone }: Context<T>): WriteOptions {
	const options = { caller: access.caller, timezone: zone.name, [STABLE_IDS]: true };
	return { ...readWriteOptions(request, url), ...options };
}

// If the event is not found, the write still goes to the adapter, which may know it.
async function findUnlocked<T>(context: Context<T>, id: string, guess?: Date): Promise<Target<T>> {
	const stored = await findEvent(context, id, guess);
	const shown = stored && (await new ResourceFilter(context).present(stored));
	if (stored?.editable === false || shown?.editable === false) throw locked();
	return { stored, shown };
}

function refuseLockedOccurrences<T>(
	patch: Partial<TimelineEvent<T>>,
	{ stored }: Target<T>,
	context: Context<T>
): void {
	if (!stored?.overrides) return;
	const [before, after] = [stored, { ...stored, ...patch }].map((event) =>
		Object(toJson(event, context).overrides)
	);
	for (const key of Object.keys(before)) {
		const isChanged = before[key] && !sameValue(before[key], after[key]);
		if (isChanged && occurrenceAt(stored, key, context.zone).editable === false) throw locked();
	}
}

function locked(): Problem {
	return new Problem(403, 'This event is locked and cannot be changed');
}

function withHiddenParts<T>(
	body: WireEvent,
	{ stored, shown }: Target<T>,
	context: Context<T>
): WireEvent {
	if (!stored || !shown || shown === stored) return body;
	const [seen, whole] = [shown, stored].map((event) => toJson(event, context));
	const restored = { ...body };
	for (const field in body) {
		if (!sameValue(seen[field], whole[field]))
			restored[field] = restoreHidden(body[field], seen[field], whole[field]) ?? null;
	}
	return restored;
}

function toJson<T>(event: TimelineEvent<T>, { zone }: Context<T>): WireEvent {
	return JSON.parse(JSON.stringify(eventToWire(event, zone)));
}

async function respond<T>(
	context: Context<T>,
	saved: EventInput<T> | undefined,
	status: number,
	mayRead: boolean
): Promise<Response> {
	const { zone } = context;
	const event = saved?.start === undefined ? undefined : readEvent(saved, zone);
	const headers = {
		...PRIVATE_HEADERS,
		...(event?.version !== undefined && { etag: `"${event.version}"` })
	};
	const shown = event && mayRead && (await new ResourceFilter(context).present(event));
	if (!shown) return new Response(null, { status: 204, headers });
	return Response.json(eventToWire(shown, zone), { status, headers });
}
