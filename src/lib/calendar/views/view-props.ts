import type { HTMLAttributes } from 'svelte/elements';
import type { EventData, TimeInput } from '../../core/event.js';
import type { SharedProps } from '../../ui/context/props.js';

/** The attributes that go to a calendar's root element. */
export type RootAttributes = Omit<HTMLAttributes<HTMLDivElement>, keyof SharedProps | 'children'>;

/** The props of a view that stands alone, with no toolbar. */
export interface ViewProps<T = EventData>
	extends
		Omit<
			SharedProps<T>,
			'views' | 'view' | 'defaultView' | 'toolbar' | 'actions' | 'editor' | 'eventEditor'
		>,
		RootAttributes {
	/** A theme. */
	style?: string;
	/** The day in focus; another name for `currentDate`. */
	focusDate?: TimeInput;
}
