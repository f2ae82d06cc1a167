import type { EventInput } from 'daytide/core';

/** A timed event of the sample week: days after Monday, from, to, title, category, and the rest. */
type Timed = [number, string, string, string, string, Partial<EventInput>?];

/** An all-day event: days after Monday, how many days, title, category. */
type AllDay = [number, number, string, string];

/** What the studio does every week. */
export const ROUTINE: Timed[] = [
	[0, '09:00', '10:00', 'Week planning', 'Team', { subtitle: 'Whole studio' }],
	[1, '09:00', '09:15', 'Stand-up', 'Team'],
	[2, '09:00', '09:15', 'Stand-up', 'Team'],
	[3, '09:00', '09:15', 'Stand-up', 'Team'],
	[4, '09:00', '09:15', 'Stand-up', 'Team'],
	[2, '12:30', '13:30', 'Studio lunch', 'Social', { subtitle: 'Roof terrace' }],
	[4, '16:00', '17:00', 'Show and tell', 'Team', { subtitle: 'Work in progress' }],
	[1, '18:00', '19:00', 'Running club', 'Social', { subtitle: 'Canal loop, 6 km' }]
];

/** The weeks of project work, which take turns. */
export const PROJECT_WEEKS: { timed: Timed[]; allDay: AllDay[] }[] = [
	{
		allDay: [
			[0, 3, 'Museum identity sprint', 'Design'],
			[3, 1, 'Bookshop site goes live', 'Build'],
			[4, 3, 'Print fair', 'Workshop']
		],
		timed: [
			[0, '10:30', '12:30', 'Logo sketches', 'Design', { subtitle: 'Museum', tags: ['Focus'] }],
			[0, '14:00', '15:00', 'Kick-off call', 'Client', { subtitle: 'Ferry line app' }],
			[0, '15:30', '17:30', 'Checkout flow', 'Build', { subtitle: 'Bookshop site' }],
			[1, '10:00', '12:00', 'User tests', 'Research', { subtitle: 'Ferry app', tags: ['Lab'] }],
			[1, '11:00', '12:30', 'Type study', 'Design', { subtitle: 'Museum' }],
			[1, '14:00', '16:30', 'Accessibility audit', 'Build', { tags: ['WCAG', 'Launch'] }],
			[2, '10:00', '11:30', 'Design critique', 'Design', { subtitle: 'Three directions' }],
			[2, '14:00', '16:00', 'Poster series', 'Design', { subtitle: 'Museum' }],
			[2, '15:00', '16:30', 'Budget', 'Client', { subtitle: 'Ferry app' }],
			[2, '17:00', '17:30', 'Launch checklist', 'Build'],
			[3, '09:30', '11:30', 'Launch', 'Build', { subtitle: 'Bookshop site', tags: ['Release'] }],
			[3, '13:00', '14:30', 'Identity pitch', 'Client', { subtitle: 'Museum', tags: ['On site'] }],
			[3, '15:30', '17:00', 'Findings', 'Research', { status: 'tentative' }],
			[4, '10:00', '11:00', 'Paper supplier', 'Client', { status: 'cancelled' }],
			[4, '11:30', '13:00', 'Journey map', 'Research', { subtitle: 'Ferry app' }],
			[4, '14:00', '15:30', 'Set up the stand', 'Workshop', { subtitle: 'Print fair, hall B' }],
			[4, '17:00', '18:30', 'Launch drinks', 'Social'],
			[5, '10:00', '13:00', 'Risograph class', 'Workshop', { tags: ['12 seats'] }],
			[5, '14:30', '16:00', 'Open studio', 'Social', { subtitle: 'All welcome' }],
			[6, '11:00', '12:30', 'Talk: signs and cities', 'Workshop', { subtitle: 'Print fair' }]
		]
	},
	{
		allDay: [
			[1, 3, 'Field research at the harbour', 'Research'],
			[4, 1, 'Invoices due', 'Client']
		],
		timed: [
			[0, '10:30', '12:00', 'Launch review', 'Team', { subtitle: 'Bookshop site' }],
			[0, '13:30', '16:30', 'Wayfinding', 'Design', { subtitle: 'Museum', tags: ['Focus'] }],
			[1, '10:00', '13:00', 'Passenger interviews', 'Research', { tags: ['On site'] }],
			[1, '14:30', '16:00', 'Timetable API', 'Build', { subtitle: 'Ferry app' }],
			[2, '09:30', '11:30', 'Icon set', 'Design', { subtitle: 'Ferry app' }],
			[2, '10:30', '12:00', 'Contract', 'Client', { subtitle: 'Botanic garden' }],
			[2, '14:00', '17:00', 'Ticket prototype', 'Build', { tags: ['Pairing'] }],
			[3, '10:00', '11:30', 'Press check', 'Client', { subtitle: 'Museum posters' }],
			[3, '14:00', '16:00', 'Synthesis', 'Research', { subtitle: 'Ferry app' }],
			[3, '22:00', '01:00', 'Night crossing', 'Research', { subtitle: 'Observe boarding' }],
			[4, '10:00', '12:30', 'Motion tests', 'Design', { subtitle: 'Museum' }],
			[4, '13:30', '15:00', 'Portfolio reviews', 'Team', { status: 'tentative' }],
			[5, '11:00', '14:00', 'Bookbinding class', 'Workshop', { tags: ['8 seats'] }]
		]
	},
	{
		allDay: [
			[0, 2, 'Catalogue photo shoot', 'Design'],
			[3, 2, 'Ferry app beta', 'Build']
		],
		timed: [
			[0, '10:30', '14:00', 'Shoot: seedlings', 'Design', { subtitle: 'Botanic garden' }],
			[0, '15:00', '16:00', 'Roadmap', 'Client', { subtitle: 'Ferry app' }],
			[1, '09:30', '12:30', 'Shoot: glasshouse', 'Design', { tags: ['On site'] }],
			[1, '14:00', '15:30', 'Card sorting', 'Research', { subtitle: 'Museum site' }],
			[1, '15:00', '17:00', 'Offline mode', 'Build', { subtitle: 'Ferry app' }],
			[2, '10:00', '12:00', 'Bug bash', 'Build', { tags: ['Everyone'] }],
			[2, '14:30', '16:30', 'Catalogue layout', 'Design', { tags: ['Focus'] }],
			[3, '11:00', '12:00', 'Beta release', 'Build', { tags: ['Release'] }],
			[3, '13:30', '16:30', 'Naming workshop', 'Workshop', { subtitle: 'Botanic garden' }],
			[4, '10:30', '12:00', 'Handover', 'Client', { subtitle: 'Museum guidelines' }],
			[4, '14:00', '15:00', 'Retrospective', 'Team'],
			[6, '10:00', '13:00', 'Sketch walk', 'Social', { subtitle: 'Old town' }]
		]
	}
];
