import type { CalendarAdapter } from '../../core/adapter.js';
import { show, toError } from '../../core/errors.js';
import type { Zone } from '../../core/zone.js';
import { readSlotQuery, type SlotQuery } from '../../rules/slot-query.js';
import { FIELD_TYPES, type GuestField } from './api.js';

const MAX_HORIZON = 3660;
/** The handler writes these keys of an appointment's metadata itself. */
const OWN_KEYS = [
	'name',
	'email',
	'service',
	'reference',
	'chosenResourceId',
	'classId',
	'daytide',
	'__proto__'
];

type FieldOption = string | number | { value: string | number; label?: string };

/** A question to the guest. The answer is kept in the appointment's `metadata[key]`. */
export interface ServiceField {
	key: string;
	label: string;
	/** `text` by default. */
	type?: GuestField['type'];
	/** The choices of a `select`, or the suggestions of a `combobox`. A function gives a guest none. */
	options?: readonly FieldOption[] | ((text: string) => unknown);
	required?: boolean;
}

/** Something that guests can book: an appointment with a `duration`, or a seat in one of `classes`. */
export interface Service extends Partial<
	Pick<SlotQuery, 'duration' | 'step' | 'buffer' | 'needs' | 'minNotice'>
> {
	id: string;
	label: string;
	description?: string;
	classes?: CalendarAdapter<unknown>;
	/** The places in each class. */
	seats?: number;
	/** How many days after today can be booked; 60 by default. */
	horizon?: number;
	/** Minutes before the start from which the guest can no longer move or cancel. */
	cancelNotice?: number;
	/** With `manual`, a booking waits for `confirmAppointment`. */
	confirm?: 'auto' | 'manual';
	fields?: readonly ServiceField[];
}

/** A service that has been checked, with its defaults. */
export type CheckedService = Omit<Service, 'fields'> & { horizon: number; fields: GuestField[] };

/** Checks the services at set-up, and gives them by id. */
export function readServices(given: readonly Service[], zone: Zone): Map<string, CheckedService> {
	if (!Array.isArray(given) || !given.length)
		throw new TypeError(
			'services must be a list, such as [{ id: "cut", label: "Haircut", duration: 30 }]'
		);
	const services = new Map<string, CheckedService>();
	for (const service of given) {
		try {
			const checked = readService(service, zone);
			if (services.has(checked.id)) throw new Error('its id is used twice');
			services.set(checked.id, checked);
		} catch (cause) {
			throw new TypeError(`Service ${show(service?.id)}: ${toError(cause).message}`, { cause });
		}
	}
	return services;
}

function readService(service: Service, zone: Zone): CheckedService {
	const { classes, seats, duration, horizon = 60, confirm = 'auto', fields = [] } = service;
	const id = String(service.id ?? '').trim();
	if (!id || !service.label) throw new Error('it needs an id and a label');
	if (!classes && seats !== undefined)
		throw new Error('seats needs classes, an adapter with the classes');
	if (!classes)
		readSlotQuery({ ...service, duration: duration!, from: '2030-01-01', to: '2030-01-01' }, zone);
	else if (typeof classes.fetchEvents !== 'function') throw new Error('classes is not an adapter');
	else checkWhole(seats, 'seats', 1, Number.MAX_SAFE_INTEGER);
	checkWhole(horizon, 'horizon', 0, MAX_HORIZON);
	for (const name of ['minNotice', 'cancelNotice'] as const)
		checkWhole(service[name] ?? 0, name, 0, MAX_HORIZON * 24 * 60);
	if (confirm !== 'auto' && confirm !== 'manual')
		throw new Error(`confirm is ${show(confirm)}: use auto or manual`);
	const read = fields.map(readField);
	if (new Set(read.map(({ key }) => key)).size < read.length)
		throw new Error('two fields have one key');
	return { ...service, id, horizon: +horizon, fields: read };
}

function readField({ key, label, type = 'text', options, required }: ServiceField): GuestField {
	if (!key || !label) throw new Error('each field needs a key and a label');
	if (OWN_KEYS.includes(key))
		throw new Error(`the key ${show(key)} is taken: give the field another`);
	if (!FIELD_TYPES.includes(type))
		throw new Error(`the type ${show(type)} is none of ${FIELD_TYPES.join(', ')}`);
	const choices = Array.isArray(options) ? (options as FieldOption[]) : undefined;
	if (type === 'select' && !choices?.length)
		throw new Error(`the field ${show(key)} needs a list of options`);
	const toChoice = (option: FieldOption): { value: string | number; label: string } =>
		typeof option === 'object'
			? { value: option.value, label: option.label ?? String(option.value) }
			: { value: option, label: String(option) };
	return { key, label, type, required: !!required, options: choices?.map(toChoice) };
}

function checkWhole(value: unknown, name: string, min: number, max: number): void {
	const number = Number(value);
	if (!Number.isInteger(number) || number < min || number > max)
		throw new Error(`${name} is ${show(value)}, not a whole number from ${min} to ${max}`);
}
