import type { BrowserContext } from '@playwright/test';

/** Collects the uncaught errors and the console's warnings and errors of a test's pages. */
export class PageProblems {
	readonly all: string[] = [];
	readonly #allowed: RegExp[] = [];

	constructor(context: BrowserContext) {
		context.on('weberror', (thrown) => this.all.push(thrown.error().stack || `${thrown.error()}`));
		context.on('console', (message) => {
			if (!['warning', 'error'].includes(message.type())) return;
			this.all.push(`${message.text()} (${message.location().url})`);
		});
	}

	/** Lets the test pass with problems that match, or with any. */
	allow(pattern = /^/) {
		this.#allowed.push(pattern);
	}

	get unexpected() {
		return this.all.filter((problem) => !this.#allowed.some((pattern) => pattern.test(problem)));
	}
}
