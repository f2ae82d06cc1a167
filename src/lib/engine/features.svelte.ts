import { untrack } from 'svelte';

const NEEDS = ['start', 'draw', 'input', 'later', 'use'] as const;

/**
 * When a feature's code must be there: before the first load of events (`start`), before the view
 * is drawn (`draw`), before the first touch or key is handled (`input`), once the page is idle
 * (`later`), or only when something asks for it (`use`).
 */
export type Need = (typeof NEEDS)[number];

/** What each feature gives a calendar, by its name. A feature adds its entry in its `feature.ts`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface FeatureParts<T> {}

/** The name of a feature. */
export type FeatureName = keyof FeatureParts<unknown>;

/** The code of a feature. Its part is what `start` returns, or without `start` the module itself. */
interface FeatureModule {
	start?(host: never): object;
	/** A component that is drawn after the view, for dialogs and messages. */
	Overlay?: object;
	/** A component that is drawn with the calendar's notices. */
	Status?: object;
}

/** Something that a calendar can do, with code that may be fetched later. */
export interface Feature<Host = never> {
	name: FeatureName;
	/** When the calendar needs it, or `false` while it has no use for it. Reactive. */
	need(host: Host): Need | false;
	load?(): Promise<object>;
	/** The code, if it was imported statically or has been fetched. All calendars share it. */
	module?: object;
	/** On a server, the CSS that a browser would fetch with the code. */
	styles?: string;
}

class Slot {
	/** A part may have a `run` method, in which it creates its effects. */
	part = $state.raw<{ run?(): void }>();
	error = $state.raw<unknown>();
	readonly feature: Feature;

	constructor(feature: Feature) {
		this.feature = feature;
	}
}

/** The features of one calendar. The core knows them only by name, so it imports none of them. */
export class Features<T> {
	readonly #slots: Slot[];
	#host = undefined as never;
	#onsettle: (() => void) | undefined;

	constructor(features: readonly Feature[]) {
		this.#slots = features.map((feature) => new Slot(feature));
	}

	/** Sets the object that features are started with, and starts those whose code is present. */
	attach(host: object): void {
		this.#host = host as never;
		for (const slot of this.#slots) if (slot.feature.module) this.#start(slot);
	}

	/**
	 * Fetches each feature as soon as drawing depends on it. Call it inside an effect root. `onsettle`
	 * is called right after a feature has arrived or failed, before anything is drawn with it.
	 */
	fetchWhenNeeded(onsettle: () => void): void {
		this.#onsettle = onsettle;
		$effect.pre(() => {
			const missing = this.#missing('draw').filter(({ error }) => !error);
			untrack(() => void this.#load(missing, true)?.catch(() => {}));
		});
	}

	/** Runs the effects of each part, now or when it arrives. Call it inside an effect root. */
	run(): void {
		for (const slot of this.#slots) {
			$effect.pre(() => {
				const { part } = slot;
				untrack(() => part?.run?.());
			});
		}
	}

	/** A feature's part, if its code has arrived. Reactive. */
	get<Name extends FeatureName>(name: Name): FeatureParts<T>[Name] | undefined {
		return this.#slots.find(({ feature }) => feature.name === name)?.part as never;
	}

	/** Like `get`, but only while the feature is needed, so that a server and a browser draw the same. */
	getIfNeeded<Name extends FeatureName>(name: Name): FeatureParts<T>[Name] | undefined {
		const slot = this.#slots.find(({ feature }) => feature.name === name);
		return slot?.feature.need(this.#host) ? this.get(name) : undefined;
	}

	/** The components of one kind that the started features have. Reactive. */
	components<Component>(kind: 'Overlay' | 'Status'): Component[] {
		return this.#slots.flatMap(
			({ part, feature }) => (part && ((feature.module as FeatureModule)[kind] as Component)) ?? []
		);
	}

	/** The CSS that a server must send with what it has drawn. */
	get styles(): string {
		return this.#slots
			.map(({ feature }) => (feature.need(this.#host) === 'draw' && feature.styles) || '')
			.join('');
	}

	/** Why a feature that was needed could not be fetched, if one could not. */
	get error(): unknown {
		return this.#slots.find(({ error }) => error)?.error;
	}

	/** Whether every feature with this need or an earlier one has arrived. Reactive. */
	areLoaded(need: Need): boolean {
		return !this.#missing(need).length;
	}

	/** Like `areLoaded`, but it does not wait for features that have failed to load. */
	areSettled(need: Need): boolean {
		return this.#missing(need).every(({ error }) => error);
	}

	/** Fetches the named features that the calendar has a use for. Returns nothing if all are there. */
	require(...names: FeatureName[]): Promise<unknown> | undefined {
		const named = this.#slots.filter(({ feature }) => names.includes(feature.name));
		return this.#load(this.#missing('use', named), true);
	}

	/** Calls `action` with a feature's part, once it has arrived along with all that input needs. */
	use<Name extends FeatureName>(name: Name, action: (part: FeatureParts<T>[Name]) => void): void {
		const act = (): void => {
			const part = this.get(name);
			if (part) action(part);
		};
		const loading = untrack(() =>
			this.require(name, ...this.#missing('input').map(({ feature }) => feature.name))
		);
		if (loading) loading.then(act, () => {});
		else act();
	}

	/** Fetches the features with one of these needs. A failure becomes `error` only if the user is waiting. */
	prefetch(needs: Need[], isWaiting: boolean = false): void {
		const slots = this.#missing('use').filter(({ feature }) =>
			needs.includes(feature.need(this.#host) as Need)
		);
		this.#load(slots, isWaiting)?.catch(() => {});
	}

	/** Fetches again the features that have failed to load. */
	async retry(): Promise<void> {
		const failed = this.#slots.filter(({ error }) => error);
		await this.#load(failed, true)?.catch(() => {});
	}

	#missing(need: Need, slots: Slot[] = this.#slots): Slot[] {
		return slots.filter(({ part, feature }) => {
			const own = !part && feature.need(this.#host);
			return own && NEEDS.indexOf(own) <= NEEDS.indexOf(need);
		});
	}

	#load(slots: Slot[], reportsFailure: boolean): Promise<unknown> | undefined {
		if (!slots.length) return;
		const load = async (slot: Slot): Promise<void> => {
			const { feature } = slot;
			try {
				feature.module ??= await feature.load?.();
				if (!slot.part) this.#start(slot);
			} catch (error) {
				if (reportsFailure) slot.error = error;
				throw error;
			} finally {
				this.#onsettle?.();
			}
		};
		// A task of its own keeps a part from being started inside the effect that asked for it.
		return Promise.all(slots.map((slot) => Promise.resolve(slot).then(load)));
	}

	#start(slot: Slot): void {
		const module = slot.feature.module as FeatureModule;
		slot.part = module.start?.(this.#host) ?? (module as object);
		slot.error = undefined;
	}
}
