import type { EventData } from '../core/event.js';
import type { WritableAdapter } from './built-in.js';
import { createRestReader, type RestAdapterOptions, type RestReader } from './rest/reader.js';
import { createRestWriter } from './rest/writer.js';

export type { RestAdapterOptions };

/** Loads and saves events with `GET`, `POST`, `PATCH` and `DELETE` under `{baseUrl}/events`. */
export function createRestAdapter<T = EventData>(
	options: RestAdapterOptions<T>
): WritableAdapter<T> & RestReader<T>['adapter'] {
	const reader = createRestReader(options);
	return { ...reader.adapter, ...createRestWriter(reader) };
}
