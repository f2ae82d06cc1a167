import type { RecurringEvent } from 'daytide';

/** The studio's zone. */
export const timezone = 'Europe/Lisbon';

/** The studio's kinds of class. */
export const styles = [
	{ name: 'Flow', color: '#c2622d', about: 'Warm and led by the breath.' },
	{ name: 'Slow', color: '#4f8a6b', about: 'Long holds, bolsters and low light.' },
	{ name: 'Strength', color: '#a8497a', about: 'Pilates and barre for a steady core.' },
	{ name: 'Stillness', color: '#5674b9', about: 'Sit, breathe and listen.' }
];

type Line = [title: string, style: string, days: number[], from: string, to: string, room: string];

const LINES: Line[] = [
	['Sunrise flow', 'Flow', [1, 3, 5], '07:00', '08:00', 'Garden room'],
	['Meditation', 'Stillness', [2, 4], '07:15', '08:00', 'Loft'],
	['Mat Pilates', 'Strength', [2, 4], '09:00', '10:00', 'Garden room'],
	['Gentle hatha', 'Slow', [1, 5], '09:30', '10:45', 'Loft'],
	['Prenatal yoga', 'Slow', [3], '10:00', '11:15', 'Loft'],
	['Weekend vinyasa', 'Flow', [6, 7], '09:00', '10:30', 'Garden room'],
	['Yoga basics', 'Slow', [6], '11:00', '12:15', 'Loft'],
	['Breathwork', 'Stillness', [7], '11:00', '12:00', 'Loft'],
	['Lunchtime flow', 'Flow', [2, 4], '12:15', '13:00', 'Garden room'],
	['Barre', 'Strength', [1, 3, 5], '12:15', '13:15', 'Garden room'],
	['Arm balances', 'Strength', [6], '14:00', '16:00', 'Garden room'],
	['Chair yoga', 'Slow', [2, 4], '14:30', '15:30', 'Loft'],
	['Restorative', 'Slow', [7], '16:00', '17:30', 'Loft'],
	['Power vinyasa', 'Flow', [1, 3], '17:00', '18:15', 'Garden room'],
	['Core and mobility', 'Strength', [2, 4], '17:15', '18:15', 'Garden room'],
	['Sound bath', 'Stillness', [5], '18:00', '19:30', 'Loft'],
	['Candlelit yin', 'Slow', [1, 4], '18:45', '20:00', 'Loft'],
	['Yoga nidra', 'Stillness', [3], '19:00', '20:00', 'Loft']
];

const TAGS: Record<string, string[]> = {
	Meditation: ['Beginners'],
	'Yoga basics': ['Beginners'],
	'Lunchtime flow': ['Express'],
	'Power vinyasa': ['Heated']
};

/** The studio's week. */
export const classes: RecurringEvent[] = LINES.map(
	([title, category, dayOfWeek, startTime, endTime, location]) => ({
		id: title,
		title,
		category,
		dayOfWeek,
		startTime,
		endTime,
		location,
		tags: TAGS[title]
	})
);
