import { allViews } from '../calendar/views/all-views.js';
import { defaultViews } from '../calendar/views/default-views.js';
import type { Engine } from '../engine/engine.svelte.js';
import { findView } from '../engine/view/periods.js';
import { PROP_KINDS, type SharedProps } from '../ui/context/props.js';
import { adapterOf } from './adapter.js';
import type { Name } from './attributes.js';
import { callbacksOf } from './callbacks.js';
import { toSnippet } from './content.js';
import { showInputErrors } from './input-errors.svelte.js';
import type { Inputs } from './inputs.svelte.js';
import { labelSetOf } from './label-sets.js';
import { prefetchViews } from './lazy-view.js';
import { adoptStyles, sizeHost, styleChanges } from './styles.js';

/** The props that the user can change, and that the element's properties follow. */
const BOUND = ['events', 'view', 'currentDate', 'hourHeight', 'search'];

/** The reactive props of an element's calendar. */
export function propsOf(host: HTMLElement, inputs: Inputs): SharedProps {
	const root = host.shadowRoot!;
	let engine: Engine;

	const requested = $derived(inputs.requestedView ?? inputs.get('defaultView'));
	const ids = $derived.by(() => {
		const listed = inputs.get('views');
		const offered = listed?.length ? listed : defaultViews.map(({ id }) => id);
		return !requested || offered.includes(requested) ? offered : [...offered, requested];
	});
	const views = $derived(ids.map((id) => findView(allViews, id)));
	// A percentage is of the element's parent, so the element takes it and the calendar fills that.
	const percentage = $derived.by(() => {
		const height = `${inputs.get('height')}`;
		return height.includes('%') && CSS.supports('height', height) ? height : undefined;
	});

	function connect(started: unknown): () => void {
		engine = started as Engine;
		showInputErrors(engine, inputs);
		$effect.pre(() => (percentage ? sizeHost(root, percentage) : undefined));
		$effect(() => (engine.events.isLoaded ? prefetchViews(views) : undefined));
		return styleChanges.add(() => adoptStyles(root));
	}

	// Every other prop is the property of the same name.
	const computed: Record<string, (() => unknown) | undefined> = {
		adapter: () => adapterOf(inputs),
		events: () => inputs.get('events') ?? [],
		labels: () => ({ ...labelSetOf(inputs.get('locale')), ...inputs.get('labels') }),
		resourceColumns: () =>
			inputs
				.get('resourceColumns')
				?.map((column) => ({ ...column, cell: toSnippet(column?.cell) })),
		views: () => views,
		view: () => ids.find((id) => id === inputs.get('view')) ?? requested ?? ids[0],
		readOnly: () => inputs.get('readOnly') ?? !inputs.get('editable'),
		height: () => (percentage ? '100%' : inputs.get('height')),
		plugins: () => [connect, ...(inputs.get('plugins') ?? [])],
		// The default height gives way to one from the page's CSS. With no doctype, 100% is of some ancestor.
		style: () =>
			inputs.get('height') || host.ownerDocument.compatMode === 'BackCompat'
				? ''
				: 'max-height:100%'
	};

	const props = callbacksOf(host, () => engine);
	for (const [name, kind] of Object.entries({ ...PROP_KINDS, style: 'text' })) {
		if (kind === 'callback') continue;
		const value = $derived.by(
			computed[name] ??
				(kind === 'snippet'
					? () => toSnippet(inputs.get(`${name}Content` as Name))
					: () => inputs.get(name as Name))
		);
		Object.defineProperty(props, name, {
			get: () => value,
			set: BOUND.includes(name) ? (next) => inputs.follow(name as Name, next) : undefined,
			enumerable: true,
			configurable: true
		});
	}
	return props;
}
