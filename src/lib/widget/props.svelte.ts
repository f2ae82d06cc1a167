import { allViews } from '../calendar/views/all-views.js';
import type { CalendarProps } from '../calendar/Calendar.svelte';
import { defaultViews } from '../calendar/views/default-views.js';
import { findView } from '../engine/view/periods.js';
import { callbacksOf } from './callbacks.js';
import type { Inputs } from './inputs.svelte.js';
import { labelSetOf } from './label-sets.js';
import { adapterOf } from './source.js';
import { sizeHost } from './styles.js';

const PASSED_ON = ['resources', 'theme', 'locale', 'dir', 'timezone', 'mondayStart'] as const;

/** The live props of an element's calendar; those with a setter are bound. */
export function propsOf(host: HTMLElement, inputs: Inputs): CalendarProps {
	const adapter = $derived(adapterOf(inputs));
	const events = $derived(inputs.get('events') ?? []);
	const labels = $derived({ ...labelSetOf(inputs.get('locale')), ...inputs.get('labels') });
	const ids = $derived.by(() => {
		const listed = inputs.get('views');
		const offered = listed?.length ? listed : defaultViews.map(({ id }) => id);
		const asked = inputs.askedView;
		return !asked || offered.includes(asked) ? offered : [...offered, asked];
	});
	const views = $derived(ids.map((id) => findView(allViews, id)));
	const view = $derived(ids.find((id) => id === inputs.get('view')) ?? inputs.askedView ?? ids[0]);

	const props = callbacksOf(host, inputs);
	const define = (
		name: keyof CalendarProps,
		get: () => unknown,
		set?: (to: unknown) => void
	): void =>
		void Object.defineProperty(props, name, { get, set, enumerable: true, configurable: true });

	for (const name of PASSED_ON) define(name, () => inputs.get(name));
	// A percentage is of the element's parent, so the element takes it and the calendar fills that.
	const share = $derived.by(() => {
		const height = `${inputs.get('height')}`;
		return height.includes('%') && CSS.supports('height', height) ? height : undefined;
	});
	define('height', () => (share ? '100%' : inputs.get('height')));
	// The default height gives way to one from the page's CSS. With no doctype, 100% is of some ancestor.
	define('style', () =>
		inputs.get('height') || host.ownerDocument.compatMode === 'BackCompat' ? '' : 'max-height:100%'
	);
	props.plugins = [
		...(props.plugins ?? []),
		() => {
			$effect.pre(() => (share ? sizeHost(host.shadowRoot!, share) : undefined));
		}
	];
	define('adapter', () => adapter);
	define('labels', () => labels);
	define('views', () => views);
	define('readOnly', () => !inputs.get('editable'));
	define(
		'events',
		() => events,
		(list) => inputs.follow('events', list)
	);
	define(
		'view',
		() => view,
		(id) => inputs.follow('view', id)
	);
	define(
		'currentDate',
		() => inputs.get('date'),
		(date) => inputs.follow('date', date)
	);
	return props;
}
