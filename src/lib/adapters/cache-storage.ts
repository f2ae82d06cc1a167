import { isAnswer, type Revision, type StoredAnswer } from './cache-answers.js';

const VERSION = 1;
const STORE = 'cache';
const KEY = 'answers';
const MAX_WAITING = 100;

/** A cache's answers: at hand in memory, and kept in IndexedDB for as long as that works. */
export class AnswerStore {
	answers: StoredAnswer[] = [];
	readonly #name: string;
	#opened: Promise<void> | undefined;
	#database: IDBDatabase | undefined;
	/** The revisions made before the stored answers were read. */
	#waiting: Revision[] | undefined = [];

	constructor(name: string) {
		this.#name = name;
	}

	/** Reads the stored answers once; it never rejects, but hangs if the storage does. */
	open(): Promise<void> {
		return (this.#opened ??= this.#read()
			.catch(() => {})
			.finally(() => (this.#waiting = undefined)));
	}

	revise(revision: Revision): void {
		void this.open();
		this.answers = revision(this.answers);
		if (this.#waiting && this.#waiting.push(revision) > MAX_WAITING) this.#waiting = undefined;
		// With no room, the newest answer or none is better than ones that miss this change.
		this.#write(revision)
			.catch(() => this.#write((answers) => revision(answers).slice(-1)))
			.catch(() => this.#write(() => []))
			.catch(() => {});
	}

	async #read(): Promise<void> {
		// A database of a newer version refuses to open, and so stays as it is.
		const opening = indexedDB.open(`daytide-cache:${this.#name}`, VERSION);
		opening.onupgradeneeded = (): void => void opening.result.createObjectStore(STORE);
		const database = await resultOf(opening);
		// An open connection would block an upgrade, or the app's `deleteDatabase` at sign-out.
		database.onversionchange = (): void => {
			database.close();
			this.#database = undefined;
			this.answers = [];
		};
		const stored = answersIn(
			await resultOf(database.transaction(STORE).objectStore(STORE).get(KEY))
		);
		const waiting = this.#waiting;
		if (!stored || !waiting) return database.close();
		this.#database = database;
		this.#waiting = undefined;
		this.answers = stored;
		for (const revision of waiting) this.revise(revision);
	}

	// Revising what is stored, in one transaction, keeps what other tabs have written.
	#write(revision: Revision): Promise<unknown> {
		return new Promise((resolve, reject) => {
			if (!this.#database) return resolve(undefined);
			const transaction = this.#database.transaction(STORE, 'readwrite');
			transaction.oncomplete = resolve;
			transaction.onabort = reject;
			const store = transaction.objectStore(STORE);
			const reading = store.get(KEY);
			reading.onsuccess = (): void => {
				try {
					const stored = answersIn(reading.result);
					if (stored) store.put({ version: VERSION, answers: revision(stored) }, KEY);
				} catch {
					transaction.abort();
				}
			};
		});
	}
}

/** The usable answers of a record, or nothing if its format is newer. */
function answersIn(record?: { version?: number; answers?: unknown }): StoredAnswer[] | undefined {
	if (Number(record?.version) > VERSION) return;
	return Array.isArray(record?.answers) ? record.answers.filter(isAnswer) : [];
}

function resultOf<V>(request: IDBRequest<V>): Promise<V> {
	return new Promise((resolve, reject) => {
		request.onsuccess = (): void => resolve(request.result);
		request.onerror = (event): void => {
			event.preventDefault();
			reject(request.error);
		};
	});
}
