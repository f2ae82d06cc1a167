import { isCachedRange, type CachedRange, type CacheUpdate } from './ranges.js';

const VERSION = 1;
const STORE = 'cache';
const KEY = 'answers';
const MAX_QUEUED = 100;

/** Stores a cache's ranges in memory, and in IndexedDB if that is available. */
export class RangeStorage {
	ranges: CachedRange[] = [];
	readonly #name: string;
	#opened: Promise<void> | undefined;
	#database: IDBDatabase | undefined;
	/** The updates made while the database opens; undefined once it is open or given up. */
	#queued: CacheUpdate[] | undefined = [];

	constructor(name: string) {
		this.#name = name;
	}

	/** Reads the stored ranges once; it never rejects, but hangs if the storage does. */
	open(): Promise<void> {
		return (this.#opened ??= this.#read().catch(() => (this.#queued = undefined)));
	}

	update(update: CacheUpdate): void {
		void this.open();
		this.ranges = update(this.ranges);
		if (this.#queued && this.#queued.push(update) > MAX_QUEUED) this.#queued = undefined;
		// If storage is full, only the newest range or none is kept, as the others would be stale.
		this.#write(update)
			.catch(() => this.#write((ranges) => update(ranges).slice(-1)))
			.catch(() => this.#write(() => []))
			.catch(() => {});
	}

	async #read(): Promise<void> {
		// A database of a newer version refuses to open, and so stays as it is.
		const opening = indexedDB.open(`daytide-cache:${this.#name}`, VERSION);
		opening.onupgradeneeded = (): void => void opening.result.createObjectStore(STORE);
		const database = await toPromise(opening);
		// An open connection would block an upgrade, or the app's `deleteDatabase` at sign-out.
		database.onversionchange = (): void => {
			database.close();
			this.#database = undefined;
			this.ranges = [];
		};
		const stored = await readRanges(database.transaction(STORE).objectStore(STORE));
		const queued = this.#queued;
		this.#queued = undefined;
		if (!stored || !queued) return database.close();
		this.#database = database;
		this.ranges = stored;
		for (const update of queued) this.update(update);
	}

	// Updating the stored record in one transaction keeps what other tabs have written.
	async #write(update: CacheUpdate): Promise<void> {
		const store = this.#database?.transaction(STORE, 'readwrite').objectStore(STORE);
		const stored = store && (await readRanges(store));
		if (!stored) return;
		store.put({ version: VERSION, answers: update(stored) }, KEY);
		await new Promise((oncomplete, onabort) =>
			Object.assign(store.transaction, { oncomplete, onabort })
		);
	}
}

/** Reads the usable ranges, or nothing if the record has a newer format. */
async function readRanges(store: IDBObjectStore): Promise<CachedRange[] | undefined> {
	const { version, answers } = Object(await toPromise(store.get(KEY)));
	if (!(version > VERSION)) return Array.isArray(answers) ? answers.filter(isCachedRange) : [];
}

function toPromise<V>(request: IDBRequest<V>): Promise<V> {
	return new Promise((resolve, reject) => {
		request.onsuccess = (): void => resolve(request.result);
		request.onerror = (event): void => {
			event.preventDefault();
			reject(request.error);
		};
	});
}
