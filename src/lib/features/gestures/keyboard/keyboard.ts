import { flushSync } from 'svelte';
import type { Stage } from '../../../ui/context/context.svelte.js';
import { activate } from '../create.js';
import type { Cursor } from '../../../ui/grid/cursor.svelte.js';
import type { FocusKeeper } from '../focus-keeper.js';
import { carryCopy, moveByDay } from './key-commands.js';
import { KeyEditing } from './key-editing.js';
import { GridNavigation } from './key-navigation.js';
import { canPage, stepOf } from './key-step.js';
import { Listening } from '../../../ui/listening.js';
import { eventAt, isOnControl } from '../targets.js';

const EDGES: Record<string, 1 | -1 | undefined> = { Home: -1, End: 1 };
const PAGES: Record<string, 1 | -1 | undefined> = { PageUp: -1, PageDown: 1 };

/** Listens once to the keys of a whole view: a grid if it has a cursor, and otherwise a list. */
export function listenToKeys(
	root: HTMLElement,
	stage: Stage,
	keeper: FocusKeeper,
	cursor: Cursor | undefined,
	isDraggable: boolean
): () => void {
	const { display, drag, edits, selection, view } = stage.engine;
	const grid = cursor && new GridNavigation(stage, cursor, keeper);
	const editing =
		cursor && !cursor.geometry.activate ? new KeyEditing(stage, cursor, keeper) : undefined;

	/** Does what a key asks for, and says whether it meant anything here. */
	function handle(key: KeyboardEvent): boolean {
		const target = key.target as HTMLElement;
		const event = eventAt(key, stage)?.event;
		const listed = target.closest<HTMLElement>('.dt-popover');
		const step = stepOf(key.key, cursor?.geometry.axis, display.dir);
		const command = key.ctrlKey || key.metaKey;

		if (key.key === 'Escape') {
			if (listed) return false;
			if (editing?.cancel() || stage.carried) {
				stage.carried = undefined;
				stage.announce(display.labels.abandoned);
				return true;
			}
			const hadSelection = selection.ids.length > 0;
			selection.clear();
			if (hadSelection) stage.announceSelection();
			return hadSelection;
		}
		if (step && key.altKey) {
			// A list closes when its event is lifted, so further steps go to the draft.
			const moved = event ?? drag.draft?.event ?? editing?.tuckedAway;
			if (moved && editing) editing.change(moved, step, key);
			else if (event && isDraggable && !cursor && !key.shiftKey) moveByDay(event, step.sign, stage);
			// Also with nothing to move, as Alt+Left would leave the page.
			return isDraggable;
		}
		if (step && key.shiftKey && !command) {
			if (!event && !listed) editing?.stretch(step);
			return !!editing;
		}
		if (command && /^c$/i.test(key.key) && event && cursor && editing && edits.canAdd) {
			carryCopy(event, cursor, stage);
			return !!grid?.goTo(cursor.slot);
		}
		if (stage.carried && cursor && (key.key === 'Enter' || (command && /^v$/i.test(key.key)))) {
			activate(cursor.slot, cursor.geometry, stage);
			return true;
		}
		if (key.key === 'Enter' || key.key === ' ') {
			if (isOnControl(key) || (!event && !target.hasAttribute('data-cursor'))) return false;
			if (key.repeat || editing?.end()) return true;
			if (event && (command || key.shiftKey)) stage.toggle(event);
			else if (event) stage.open(event);
			else if (cursor) activate(cursor.slot, cursor.geometry, stage);
			return true;
		}
		if (key.key === 'Delete' || key.key === 'Backspace') {
			// A selected event stands for its group, also if it is itself locked.
			const isGroup = event ? selection.has(event.id) : selection.ids.length > 1;
			const group = isGroup ? stage.engine.visibleEvents.filter(({ id }) => selection.has(id)) : [];
			const doomed = [event, ...group].find((one) => one && edits.canDelete(one));
			if (!doomed) return false;
			if (!key.repeat) edits.remove(doomed);
			return true;
		}

		const edge = EDGES[key.key];
		const page = !command && !listed && canPage(stage) && PAGES[key.key];
		if (!step && !edge && !page) return false;
		editing?.cancel();
		if (page) turn(page);
		else if (grid && !listed) {
			if (edge) grid.toEdge(edge);
			else if (step && command) grid.toEvent(step.sign, target);
			else if (step) grid.step(step, target);
		} else {
			const items = listed
				? [...listed.querySelectorAll<HTMLElement>('[data-event-id]')]
				: keeper.items;
			keeper.focus(step ? items[items.indexOf(target) + step.sign] : items.at(edge === 1 ? -1 : 0));
		}
		return true;
	}

	function turn(sign: 1 | -1): void {
		if (grid) return grid.page(sign);
		if (sign > 0) view.next();
		else view.prev();
		flushSync();
		keeper.focus(keeper.restore() ?? root);
	}

	const listening = new Listening();
	listening.to(root, 'keydown', (key) => {
		const isOwn = !isOnControl(key) || (key.target as Element).hasAttribute('data-stop');
		if (isOwn && !key.defaultPrevented && handle(key)) key.preventDefault();
	});
	listening.to(root, 'keyup', ({ key }) => {
		if (key === 'Alt' && drag.mode !== 'create') editing?.end();
	});
	listening.to(root, 'focusout', () =>
		queueMicrotask(() => {
			if (root.matches(':focus-within')) return;
			editing?.cancel();
			stage.carried = undefined;
		})
	);
	listening.to(root, 'pointerdown', () => editing?.cancel(), { capture: true });
	return () => {
		editing?.cancel();
		listening.stop();
	};
}
