// The usual harness imports the whole library, so some features would never be fetched there.
import { Calendar, createMemoryAdapter } from 'daytide';
import { flushSync, mount } from 'svelte';

const props = $state({ now: () => new Date('2026-05-13T10:30:00Z') });
const harness = {
	daytide: { createMemoryAdapter },
	calls: {},
	instance: undefined,
	log:
		(name) =>
		(...args) =>
			void (harness.calls[name] ??= []).push(args),
	set: (more) => flushSync(() => Object.assign(props, more)),
	show(given) {
		harness.set(given);
		harness.instance = mount(Calendar, {
			target: document.querySelector('main') ?? document.body,
			props
		});
	}
};

Object.assign(window, { harness });
