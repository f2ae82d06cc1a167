import { sameValue } from '../../../core/equality.js';
import type { EventData, EventInput, Placement, TimelineEvent } from '../../../core/event.js';
import { applyPatch } from '../../../core/patch.js';
import { resourcesOf } from '../../../core/resource.js';
import type { Zone } from '../../../core/zone.js';
import type { Engine } from '../../../engine/engine.svelte.js';
import type { BuiltInField } from '../../../ui/context/props.js';
import type { CustomField } from '../fields.js';
import { wallSeriesOf } from '../summary.js';
import { RepeatState } from './repeat-state.svelte.js';
import { TimeState } from './time-state.svelte.js';

const TEXT_FIELDS = ['title', 'color', 'location', 'description'] as const;

type Texts = Record<(typeof TEXT_FIELDS)[number], string>;
type Patch = Partial<TimelineEvent>;

/** What the editor's fields hold, and the patch that they add up to. */
export class Form {
	texts: Texts;
	/** One entry for each resource list in the form. An empty one stands for no choice. */
	resourceIds: string[];
	readonly time: TimeState;
	readonly repeat: RepeatState;
	/** Whether the user has tried to save, after which missing values are pointed out. */
	wasSubmitted = $state(false);
	/** The fields that differ from those of the event as it was opened. */
	readonly patch: Patch;
	/** The event as it would be saved now. */
	readonly draft: TimelineEvent;

	readonly #event: TimelineEvent;
	readonly #zone: Zone;
	/** The values of `data` that were set in the form. */
	#data = $state.raw<EventData>({});
	/** What the app has set in fields that the form has no control for. */
	#others = $state.raw<Patch>({});

	constructor(event: TimelineEvent, engine: Engine) {
		this.#event = event;
		this.#zone = engine.display.zone;
		this.texts = $state(textsOf(event));
		this.resourceIds = $state([...resourcesOf(event)]);
		this.time = new TimeState(event, this.#zone);
		this.repeat = new RepeatState(event, wallSeriesOf(event, engine), this.time, this.#zone);
		this.patch = $derived(this.patchFor(event));
		// The app's controls read their text back from the draft, so here it is not trimmed.
		this.draft = $derived.by(() => {
			const typed = TEXT_FIELDS.filter((name) => this.texts[name]).map((name) => [
				name,
				this.texts[name]
			]);
			return { ...event, ...this.patch, ...Object.fromEntries(typed) };
		});
	}

	/** The value of one of the app's own fields. */
	getValue(key: string): unknown {
		return (Object.hasOwn(this.#data, key) ? this.#data : this.#event.data)?.[key];
	}

	/** Sets one of the app's own fields. `undefined` removes it from `data`. */
	setValue(key: string, value: unknown): void {
		this.#data = { ...this.#data, [key]: value };
	}

	/** Changes any fields of the draft, for the `editorFields` snippet. */
	readonly set = ({ data, ...changes }: Partial<EventInput>): void => {
		const names = Object.keys(changes) as (keyof TimelineEvent)[];
		const next = applyPatch(this.draft, changes, this.#zone);
		for (const name of names) {
			if (name in this.texts)
				this.texts[name as keyof Texts] = String(changes[name as keyof Texts] ?? '');
			else if (/^(start|end|allDay)$/.test(name)) this.time.setPlace(next);
			else if (/^resourceIds?$/.test(name)) this.resourceIds = [...resourcesOf(next)];
			else if (name !== 'id') this.#others = { ...this.#others, [name]: next[name] };
		}
		this.#data = { ...this.#data, ...data };
	};

	/** Adds the text that was typed before the form was there to its first field, if that takes text. */
	typeAhead(text: string, [first]: readonly (BuiltInField | CustomField)[]): void {
		if (!text || !first) return;
		if (typeof first === 'string') {
			if (first !== 'color' && first in this.texts) this.texts[first as keyof Texts] += text;
		} else if (!/^(number|checkbox|select)$/.test(first.type))
			this.setValue(first.key, `${this.getValue(first.key) ?? ''}${text}`);
	}

	/** The patch for the event's `latest` state, which keeps what others have changed in `data` meanwhile. */
	patchFor(latest: TimelineEvent): Patch {
		const event = this.#event;
		const patch: Patch = {
			...Object.fromEntries(changedEntries(this.#others, event)),
			...this.#resourcePatch(),
			...this.time.patch,
			...this.repeat.patch
		};
		for (const name of TEXT_FIELDS) {
			const text = this.texts[name];
			if (text === (event[name] ?? '')) continue;
			if (name === 'title') patch.title = text.trim();
			else patch[name] = text.trim() || undefined;
		}
		const changes = changedEntries(this.#data, event.data);
		if (changes.length) {
			patch.data = { ...latest.data };
			for (const [key, value] of changes) {
				if (value === undefined) delete patch.data[key];
				else patch.data[key] = value;
			}
		}
		return patch;
	}

	#resourcePatch(): Partial<Placement> {
		const ids = [...new Set(this.resourceIds)].filter(Boolean);
		if (sameValue(ids, resourcesOf(this.#event).filter(Boolean))) return {};
		// An app whose events have one resource each never sees `resourceIds`.
		const hasList = ids.length > 1 || !!this.#event.resourceIds;
		return {
			resourceId: ids[0],
			...(hasList && { resourceIds: ids.length > 1 ? ids : undefined })
		};
	}
}

function textsOf(event: TimelineEvent): Texts {
	return Object.fromEntries(TEXT_FIELDS.map((name) => [name, event[name] ?? ''])) as Texts;
}

function changedEntries(values: object, before: object = {}): [string, unknown][] {
	return Object.entries(values).filter(([key, value]) => !sameValue(value, Object(before)[key]));
}
