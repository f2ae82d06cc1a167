import type { Day } from '../core/day.js';
import { addMonths } from '../core/months.js';
import { pageOf, type Level, type Page } from './pages.js';
import { dayAt } from './points.js';
import type { PickerConfig } from './config.svelte.js';

const MONTHS_IN_CELL = { day: 0, month: 1, year: 12 };
const MONTHS_IN_PAGE = { day: 1, month: 12, year: 144 };

/** The focused day and the grids around it, which follow the value until the user moves them. */
export class Cursor {
	readonly #config: PickerConfig;
	#lastMove = $state.raw<{ day: Day; first: Day; version: object }>();
	#zoom = $state<Level>();

	readonly #moved = $derived.by(() => {
		const move = this.#lastMove;
		const config = this.#config;
		if (move?.version === config.version && config.clampDay(move.day) === move.day) return move;
	});

	/** The level at which a click picks a cell. At a higher level, a click opens the cell. */
	readonly base = $derived.by(
		() => (/month|year/.exec(this.#config.granularity())?.[0] ?? 'day') as Level
	);
	readonly level: Level = $derived(this.#zoom ?? this.base);

	readonly day: Day = $derived.by(() => {
		const config = this.#config;
		const [day = config.display.today] = config.points().map(dayAt);
		return this.#moved?.day ?? config.clampDay(day);
	});

	readonly pages: Page[] = $derived.by(() => {
		const { day, level } = this;
		const config = this.#config;
		const count = level === 'day' ? Math.floor(config.monthCount()) : 1;
		const earliest = addMonths(config.unit(day, 'month').start, 1 - count, config.system);
		let start = Math.min(Math.max(this.#moved?.first ?? day, earliest), day);
		return Array.from({ length: count }, () => {
			const page = pageOf(start, level, config.system, config.firstWeekday());
			start = page.end;
			return page;
		});
	});

	/** The cells of all the grids, in whole rows. */
	readonly cells: (Day | null)[] = $derived(this.pages.flatMap(({ rows }) => rows.flat()));

	constructor(config: PickerConfig) {
		this.#config = config;
	}

	/** Moves to a day. The grids start at `first`, or as near to it as still shows the day. */
	goTo(day: Day, first: Day = this.pages[0].start): void {
		this.#lastMove = { day: this.#config.clampDay(day), first, version: this.#config.version };
	}

	/** Moves by whole pages, and keeps the day of the month where it can. */
	page(count: number): void {
		const months = count * MONTHS_IN_PAGE[this.level];
		const { system } = this.#config;
		this.goTo(addMonths(this.day, months, system), addMonths(this.pages[0].start, months, system));
	}

	/** True if a day between `min` and `max` lies before (-1) or after (1) the grids. */
	canPage(direction: number): boolean {
		const beyond = direction < 0 ? this.pages[0].start - 1 : this.pages.at(-1)!.end;
		return this.#config.clampDay(beyond) === beyond;
	}

	/** Shows days, months or years around a day. */
	zoom(level: Level, day: Day = this.day): void {
		this.#zoom = level === this.base ? undefined : level;
		this.goTo(day, day);
	}

	/** Opens a cell of the month or year grid, and keeps the focused day's place within it. */
	open(start: Day): void {
		const { system } = this.#config;
		const steps = this.#indexOf(start) - this.#indexOf(this.day);
		const { end } = this.#config.unit(start, this.level);
		const day = addMonths(this.day, steps * MONTHS_IN_CELL[this.level], system);
		this.zoom(this.level === 'year' ? 'month' : 'day', Math.min(Math.max(day, start), end - 1));
	}

	/** Goes back to the value. */
	reset(): void {
		this.#lastMove = this.#zoom = undefined;
	}

	/** Handles a key of the WAI-ARIA date picker pattern, and returns false for any other key. */
	press({ key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>): boolean {
		const { level, day } = this;
		const { display, system } = this.#config;
		const forward = display.dir === 'rtl' ? -1 : 1;
		const row = level === 'day' ? 7 : 3;
		const column = this.#indexOf(day) % row;
		const cells = {
			ArrowLeft: -forward,
			ArrowRight: forward,
			ArrowUp: -row,
			ArrowDown: row,
			Home: -column,
			End: row - 1 - column
		}[key];
		const pages = { PageUp: -1, PageDown: 1 }[key];
		if (pages) this.page(pages * (shiftKey && level === 'day' ? 12 : 1));
		else if (cells === undefined) return false;
		else if (level === 'day') this.goTo(day + cells);
		else this.goTo(addMonths(day, cells * MONTHS_IN_CELL[level], system));
		return true;
	}

	#indexOf(day: Day): number {
		return this.cells.indexOf(this.#config.unit(day, this.level).start);
	}
}
