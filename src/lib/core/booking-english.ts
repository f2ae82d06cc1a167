/** The booking form's English labels. They are in their own file, so that a calendar does not load them. */
export const bookingEnglish = {
	chooseService: 'What would you like to book?',
	withWhom: 'With',
	anyone: 'Anyone',
	timeZone: 'Time zone',
	noSlots: 'There are no free times.',
	yourDetails: 'Your details',
	yourName: 'Name',
	yourEmail: 'Email',
	back: 'Back',
	confirmBooking: 'Confirm booking',
	bookingConfirmed: 'You are booked',
	bookingRequested: 'Your request is waiting to be confirmed',
	bookingCancelled: 'This booking is cancelled',
	bookingPast: 'This booking is in the past',
	reference: 'Reference',
	addToCalendar: 'Add to calendar',
	bookingLink: 'Link to this booking',
	moveBooking: 'Change time',
	confirmMove: 'Confirm new time',
	cancelBooking: 'Cancel booking',
	cancelQuestion: 'Cancel this booking?',
	keepBooking: 'Keep it',
	bookAgain: 'Make another booking',
	slotTaken: 'That time is no longer available. Please choose another.',
	tooLateToChange: 'This booking can no longer be changed online.',
	tooManyBookings: 'The limit of bookings has been reached. Please try again later.',
	bookingNotFound: 'This booking was not found.',
	bookingFailed: 'That did not go through. Please check your connection and try again.',
	classFull: 'Full',
	checkField: (label: string): string => `Please check “${label}”.`,
	seatsLeft: (n: number): string => `${n} ${n === 1 ? 'place' : 'places'} left`
};

/** The words of the booking form. */
export type BookingLabels = typeof bookingEnglish;
