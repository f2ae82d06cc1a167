export interface BenchEvent {
	id: string;
	title: string;
	start: Date;
	end: Date;
	resourceId?: string;
}

/** What a scene's `stage()` gives each contender. */
export interface Stage {
	view: 'week' | 'month' | 'day' | 'timeline' | 'monthTimeline' | 'agenda' | 'table';
	resources?: { id: string; label: string }[];
	now: Date;
	events: BenchEvent[];
	/** An event that shows after mounting. */
	firstId: string;
	/** An event of the next period, and where it goes. */
	move: Omit<BenchEvent, 'title'>;
}

/** What a contender's `mount(target, stage)` returns. */
export interface Mounted {
	next(): unknown;
	move(to: Stage['move']): unknown;
	elementOf(id: string): Element | null;
}

export interface Scene {
	name: string;
	stage(): Stage;
}

export interface Contender {
	mount(target: HTMLElement, stage: Stage): Mounted;
}
