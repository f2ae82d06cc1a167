// In `widget.js` this takes the place of `ical/adapter.ts`, whose code is in `widget-ical.js`.
import type { ICalAdapter, ICalAdapterOptions } from '../ical/adapter.js';

// The build writes an `import()` here that an app's bundler leaves alone.
declare function DAYTIDE_IMPORT(url: string): Promise<unknown>;

const NAME = 'widget-ical.js';
const KEY = Symbol.for('daytide.ical');

// Where the widget's script is can be known only while it first runs. A module, or a script in a
// shadow root, has no `currentScript`.
const ownScript = document.currentScript as HTMLScriptElement | null;
const ownUrl =
	ownScript?.src ||
	/https?:\/\/\S+?(?=:\d+:\d+\)?$)/m.exec(new Error().stack ?? '')?.[0] ||
	document.baseURI;

let loading: Promise<unknown> | undefined;
let imports = 0;

/** Loads the parser's file once for all widgets, and makes its adapter. After a failure it tries again. */
export async function createICalAdapter(options: ICalAdapterOptions): Promise<ICalAdapter> {
	try {
		if (!(KEY in globalThis)) await (loading ??= loadFile());
		return Reflect.get(globalThis, KEY)(options);
	} catch (cause) {
		loading = undefined;
		const message = `Attribute "ics": could not load ${NAME}, which belongs beside the widget's script`;
		throw new Error(message, { cause });
	}
}

function loadFile(): Promise<unknown> {
	// The query is kept, as it may name a version or hold a key.
	const url = new URL(NAME + new URL(ownUrl).search, ownUrl).href;
	// A classic script needs no CORS headers, as a module would.
	const script = document.createElement('script');
	try {
		script.src = url;
	} catch {
		// Trusted Types forbid that, but allow an import. Some browsers remember a failed one by its address.
		return DAYTIDE_IMPORT(`${url}#${imports++}`);
	}
	script.nonce = ownScript?.nonce ?? '';
	return new Promise((resolve, reject) => {
		script.onload = resolve;
		script.onerror = reject;
		document.head.append(script);
	}).finally(() => script.remove());
}
