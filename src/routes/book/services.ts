import type { Service } from 'daytide/booking';
import { courts } from '../front-desk/centre.js';

const courtsFor = (sport: string): string[][] => [
	courts.filter(({ group }) => group === sport).map(({ id }) => id)
];

/** What the public can book. */
export const services: Service[] = [
	...['Tennis', 'Padel', 'Squash'].map((sport) => ({
		id: sport.toLowerCase(),
		label: `${sport} court`,
		duration: 60,
		step: 30,
		horizon: 28,
		needs: courtsFor(sport)
	})),
	{
		id: 'lesson',
		label: 'Tennis lesson',
		description: 'The front desk finds you a coach, then confirms.',
		duration: 60,
		horizon: 28,
		minNotice: 24 * 60,
		needs: courtsFor('Tennis'),
		confirm: 'manual',
		fields: [
			{
				key: 'level',
				label: 'Your level',
				type: 'select',
				options: ['Beginner', 'Club player'],
				required: true
			}
		]
	}
];
