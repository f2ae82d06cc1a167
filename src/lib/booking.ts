export type { BookingAdapter } from './booking/adapter.js';
export type { Appointment, AppointmentInput } from './booking/appointment.js';
export { DeliveryError, type DeliveryOptions } from './booking/delivery.js';
export type { FreeSlot, SlotQuery } from './booking/free-slots.js';
export { BookingError, type AppointmentStatus } from './booking/lifecycle.js';
export type { AppointmentFilter } from './booking/listing.js';
export { createBookingManager, type BookingManager } from './booking/manager.js';
export type {
	BookingEvent,
	BookingEventType,
	BookingNotification,
	Transport
} from './booking/notification.js';
export type { BookingOptions } from './booking/options.js';
export {
	createSMTPTransport,
	type BookingMail,
	type SMTPTransportOptions
} from './booking/smtp.js';
export { createWebhookTransport, type WebhookTransportOptions } from './booking/webhook.js';
