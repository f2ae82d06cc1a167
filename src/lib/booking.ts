export type { BookingAdapter } from './booking/adapter.js';
export type { Appointment, AppointmentInput } from './booking/appointments/appointment.js';
export { DeliveryError, type DeliveryOptions } from './booking/notifications/delivery.js';
export type { FreeSlot } from './rules/free-slots.js';
export type { SlotQuery } from './rules/slot-query.js';
export { BookingError, type AppointmentStatus } from './booking/appointments/lifecycle.js';
export type { AppointmentFilter } from './booking/appointments/listing.js';
export {
	createBookingManager,
	type BookingManager,
	type BookingOptions
} from './booking/manager.js';
export type {
	BookingEvent,
	BookingEventType,
	BookingNotification,
	Transport
} from './booking/notifications/notification.js';
export type { BookingMail } from './booking/transports/mails.js';
export { createSMTPTransport, type SMTPTransportOptions } from './booking/transports/smtp.js';
export {
	createWebhookTransport,
	type WebhookTransportOptions
} from './booking/transports/webhook.js';
export {
	createBookingHandler,
	type BookingHandler,
	type BookingHandlerOptions
} from './booking/guests/handler.js';
export type { BookingLimits } from './booking/guests/limits.js';
export type { Service } from './booking/guests/services.js';
export type { Field } from './core/field.js';
