import * as daytide from 'daytide';
import { createRawSnippet, flushSync, mount, tick, unmount, type Component } from 'svelte';
import { editing } from '../../../src/lib/features/editing/feature.js';
import { editor } from '../../../src/lib/features/editor/feature.js';
import { gestures } from '../../../src/lib/features/gestures/feature.js';
import { saving } from '../../../src/lib/features/saving/feature.js';
import { validation } from '../../../src/lib/features/validation/feature.js';
import { prepareHost, type HostOptions } from './host.js';

export type Props = Record<string, unknown>;

export interface MountOptions extends HostOptions {
	/** An export of the library, or a file in `tests/support/fixtures` without `.svelte`. */
	component?: string;
}

const fixtures = import.meta.glob<Component>('../fixtures/*.svelte', {
	eager: true,
	import: 'default'
});

function componentNamed(name: string) {
	const found = fixtures[`../fixtures/${name}.svelte`] ?? (daytide as Props)[name];
	if (!found) throw new Error(`"${name}" is neither an export of daytide nor a fixture.`);
	return found as Component;
}

/** Has calendars fetch their input code now, so that no test races it. `features.spec.ts` tests that race. */
async function loadInput(target: Element) {
	const roots = target.querySelectorAll('[data-part="calendar"]');
	for (const root of roots) root.dispatchEvent(new Event('pointerover'));
	if (roots.length)
		await Promise.all([editing, editor, gestures, saving, validation].map(({ load }) => load()));
}

class Harness {
	readonly daytide = daytide;
	readonly mount = mount;
	readonly unmount = unmount;
	readonly flushSync = flushSync;
	readonly tick = tick;
	readonly createRawSnippet = createRawSnippet;
	readonly calls: Record<string, unknown[][]> = {};
	props: Props = $state({});
	instance: Props | undefined;

	/** Makes a callback that records its arguments, then does what `answer` does. */
	readonly log =
		(name: string, answer?: (...args: never[]) => unknown) =>
		(...args: unknown[]) => {
			(this.calls[name] ??= []).push(args);
			return answer?.(...(args as never[]));
		};

	async show(props: Props, options: MountOptions) {
		await this.remove();
		const target = await prepareHost(options);
		this.props = { now: () => new Date('2026-05-13T10:30:00Z'), ...props };
		const component = componentNamed(options.component ?? 'Calendar');
		this.instance = mount(component, { target, props: this.props });
		flushSync();
		if (navigator.onLine) await loadInput(target);
	}

	set(props: Props) {
		Object.assign(this.props, props);
		flushSync();
	}

	async remove() {
		if (this.instance) await unmount(this.instance);
		this.instance = undefined;
	}
}

declare global {
	interface Window {
		harness: Harness;
	}
}

window.harness = new Harness();
