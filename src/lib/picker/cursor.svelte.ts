import type { Day } from '../core/day.js';
import { addMonths } from '../core/months.js';
import { pageOf, type Level, type Page } from './pages.js';
import { dayAt } from './points.js';
import type { Setup } from './setup.svelte.js';

const MONTHS_IN_CELL = { day: 0, month: 1, year: 12 };
const MONTHS_IN_PAGE = { day: 1, month: 12, year: 144 };

/** The day in focus and the grids around it, which follow the value until the user moves them. */
export class Cursor {
	readonly #setup: Setup;
	#moved = $state.raw<{ over: object; day: Day; first: Day }>();
	#zoom = $state<Level>();

	/** The level at which a cell is picked, not opened. */
	readonly base: Level;
	readonly level: Level;
	readonly day: Day;
	readonly pages: Page[];

	// In a constructor, Svelte follows a private field only inside a function: hence `$derived.by`.
	constructor(setup: Setup) {
		this.#setup = setup;
		const moved = $derived.by(() =>
			this.#moved?.over === setup.edition && this.#within(this.#moved.day) === this.#moved.day
				? this.#moved
				: undefined
		);
		this.base = $derived((/month|year/.exec(setup.granularity())?.[0] ?? 'day') as Level);
		this.level = $derived.by(() => this.#zoom ?? this.base);
		this.day = $derived.by(() => {
			const [point] = setup.points();
			return moved?.day ?? this.#within(point === undefined ? setup.display.today : dayAt(point));
		});
		this.pages = $derived.by(() => {
			const { day, level } = this;
			const count = level === 'day' ? Math.floor(setup.monthCount()) : 1;
			const earliest = addMonths(setup.unit(day, 'month').start, 1 - count, setup.system);
			let start = Math.min(Math.max(moved?.first ?? day, earliest), day);
			return Array.from({ length: count }, () => {
				const page = pageOf(start, level, setup.system, setup.firstWeekday());
				start = page.end;
				return page;
			});
		});
	}

	/** Moves to a day, and turns no more pages than it takes to show it. */
	goTo(wanted: Day, first: Day = this.pages[0].start): void {
		this.#moved = { over: this.#setup.edition, day: this.#within(wanted), first };
	}

	/** Turns pages, keeping the date as far as the month allows. */
	turn(count: number): void {
		const months = count * MONTHS_IN_PAGE[this.level];
		const { system } = this.#setup;
		this.goTo(addMonths(this.day, months, system), addMonths(this.pages[0].start, months, system));
	}

	/** Whether anything within bounds lies before (-1) or after (1) the grids. */
	canTurn(direction: number): boolean {
		const beyond = direction < 0 ? this.pages[0].start - 1 : this.pages.at(-1)!.end;
		return this.#within(beyond) === beyond;
	}

	/** Shows days, months or years around a day. */
	zoom(level: Level, day: Day = this.day): void {
		this.#zoom = level === this.base ? undefined : level;
		this.goTo(day, day);
	}

	/** Opens a cell of the month or year grid, keeping the place within it. */
	open(start: Day): void {
		const { system } = this.#setup;
		const steps = this.#cellOf(start) - this.#cellOf(this.day);
		const { end } = this.#setup.unit(start, this.level);
		const day = addMonths(this.day, steps * MONTHS_IN_CELL[this.level], system);
		this.zoom(this.level === 'year' ? 'month' : 'day', Math.min(Math.max(day, start), end - 1));
	}

	/** Goes back to the value. */
	reset(): void {
		this.#moved = this.#zoom = undefined;
	}

	/** Moves as the WAI-ARIA date picker does for a key, and tells whether the key was one of those. */
	press({ key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>): boolean {
		const { level, day } = this;
		const { display, system } = this.#setup;
		const forward = display.dir === 'rtl' ? -1 : 1;
		const row = level === 'day' ? 7 : 3;
		const column = this.#cellOf(day) % row;
		const cells = {
			ArrowLeft: -forward,
			ArrowRight: forward,
			ArrowUp: -row,
			ArrowDown: row,
			Home: -column,
			End: row - 1 - column
		}[key];
		const pages = { PageUp: -1, PageDown: 1 }[key];
		if (pages) this.turn(pages * (shiftKey && level === 'day' ? 12 : 1));
		else if (cells === undefined) return false;
		else
			this.goTo(
				level === 'day' ? day + cells : addMonths(day, cells * MONTHS_IN_CELL[level], system)
			);
		return true;
	}

	/** The place of a day's cell among all that show, in whole rows. */
	#cellOf(day: Day): number {
		return this.pages
			.flatMap(({ rows }) => rows.flat())
			.indexOf(this.#setup.unit(day, this.level).start);
	}

	#within(day: Day): Day {
		return Math.min(Math.max(day, dayAt(this.#setup.min())), dayAt(this.#setup.max()));
	}
}
