/** A mock page; `id` selects its rules in `designs.css`, and `clue` says where its brand colour is set. */
export interface Design {
	id: string;
	name: string;
	heading: string;
	action: string;
	link: string;
	clue: string;
}

const rows = [
	[
		'product',
		'Product',
		'Your team’s week',
		'Invite people',
		'Changelog',
		'--primary as bare HSL channels'
	],
	[
		'gazette',
		'Gazette',
		'The week in print',
		'Subscribe',
		'Back issues',
		'serif type, and a brand that only the button shows'
	],
	[
		'terminal',
		'Terminal',
		'$ crontab -l',
		'Run now',
		'man 5 crontab',
		'monospace on black, and a brand that only the link shows'
	],
	[
		'aurora',
		'Aurora',
		'Nights under the lights',
		'Book a tour',
		'Forecast',
		'translucent glass over a gradient, and --primary in oklch()'
	],
	[
		'garden',
		'Garden',
		'What to sow this week',
		'Join the club',
		'Seed list',
		'a tinted page, and --color-primary'
	],
	['cinema', 'Cinema', 'Now showing', 'Get tickets', 'Membership', 'a dark card on a light page'],
	[
		'bakery',
		'Bakery',
		'Fresh from the oven',
		'Order a cake',
		'Our story',
		'a pastel gradient, and --brand in color-mix()'
	],
	[
		'bank',
		'Bank',
		'Meet an adviser',
		'Book a meeting',
		'Branches',
		'a white card on navy, and --primary as bare RGB channels'
	],
	[
		'poster',
		'Poster',
		'Loud all week',
		'Get a pass',
		'Line-up',
		'a saturated page, and a brand that only the button shows'
	],
	[
		'blueprint',
		'Blueprint',
		'Site schedule',
		'Add a drawing',
		'Revisions',
		'a mid-blue page, and a pale --accent'
	],
	[
		'arcade',
		'Arcade',
		'Tournament week',
		'Press start',
		'High scores',
		'neon on violet, and --primary'
	],
	[
		'clinic',
		'Clinic',
		'Appointments',
		'Find a time',
		'Opening hours',
		'light-dark() colours, which follow your system'
	]
];

/** The host pages that the calendar is shown in. */
export const designs: Design[] = rows.map(([id, name, heading, action, link, clue]) => ({
	id,
	name,
	heading,
	action,
	link,
	clue
}));
