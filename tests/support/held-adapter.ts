import { createMemoryAdapter } from '../../src/lib/adapters/memory.js';

/** Lets every promise that can settle do so. */
export const settle = () => new Promise((resolve) => setTimeout(resolve));

/** An adapter whose calls wait in `calls` until the test runs, answers or refuses them. */
export function heldAdapter(events = []) {
	const server = createMemoryAdapter(events);
	const calls = [];
	const adapter = {};
	for (const method of ['fetchEvents', 'createEvent', 'updateEvent', 'deleteEvent']) {
		adapter[method] = (...args) =>
			new Promise((resolve, reject) => {
				const options = args.at(-1);
				let outcome;
				// The server does not hear of an abort, so that a late answer still comes.
				const run = () =>
					(outcome ??= server[method](...args.slice(0, -1), { ...options, signal: undefined }));
				const end = (finish) => {
					calls.splice(calls.indexOf(call), 1);
					finish();
					return settle();
				};
				const call = {
					method,
					args,
					options,
					run: () => run().catch(() => {}),
					started: () => !!outcome,
					answer: (value) => end(() => resolve(value ?? run())),
					refuse: (message = 'Refused') => end(() => reject(new Error(message)))
				};
				calls.push(call);
			});
	}
	return { adapter, server, calls };
}
