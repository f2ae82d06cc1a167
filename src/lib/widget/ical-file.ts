import * as requestErrors from '../adapters/request-error.js';
import * as errors from '../core/errors.js';

/** The exports of `widget-ical.js`. */
export type ICalFile = typeof import('./ical-main.js');

// The build writes an `import()` here that an app's bundler leaves alone.
declare function DAYTIDE_IMPORT(url: string): Promise<unknown>;

const NAME = 'widget-ical.js';
let own: { url: string; nonce: string } | undefined;
let loading: Promise<ICalFile> | undefined;
let failures = 0;

/** Records the address of the widget's script, which is known only while the script first runs. */
export function noteOwnScript(): void {
	const script = document.currentScript as HTMLScriptElement | null;
	// A module, or a script in a shadow root, has no `currentScript`.
	const url = script?.src || /https?:\/\/\S+?(?=:\d+:\d+\)?$)/m.exec(new Error().stack ?? '')?.[0];
	own = { url: url ?? document.baseURI, nonce: script?.nonce ?? '' };
}

/** Loads the parser's file once for all widgets; after a failure, the next call tries again. */
export function loadICalFile(): Promise<ICalFile> {
	return (loading ??= load().catch((error: unknown) => {
		loading = undefined;
		failures++;
		throw error;
	}));
}

// The file registers a factory that takes the widget's error classes, so that `instanceof` works.
function factory(): ((shared: object) => ICalFile) | undefined {
	return Reflect.get(globalThis, Symbol.for('daytide.ical'));
}

async function load(): Promise<ICalFile> {
	let url = NAME;
	try {
		if (!factory()) {
			// The query is kept, as it may name a version or hold a key.
			url = new URL(NAME + new URL(own!.url).search, own!.url).href;
			await run(url);
		}
		return factory()!({ ...errors, ...requestErrors });
	} catch (cause) {
		const message = `Attribute "ics": could not load ${url.split('?')[0]}, which belongs beside the widget's script`;
		throw new Error(message, { cause });
	}
}

function run(url: string): Promise<unknown> {
	// A classic script needs no CORS headers, as a module would.
	const script = document.createElement('script');
	try {
		script.src = url;
	} catch {
		// Trusted Types forbid setting `src`, but allow an import. A failed import is cached by address.
		return DAYTIDE_IMPORT(failures ? `${url}#${failures}` : url);
	}
	script.nonce = own!.nonce;
	return new Promise((resolve, reject) => {
		script.onload = resolve;
		script.onerror = reject;
		document.head.append(script);
	}).finally(() => script.remove());
}
