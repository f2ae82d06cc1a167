import type { GuestBooking, GuestService, GuestSlot } from '../guests/api.js';
import { BookingClient, type BookingBody, type Failure } from './client.js';
import { loadDraft, newDraft, saveDraft, type Draft } from './draft.js';

/** The screen that the form shows. */
export type Step = 'loading' | 'service' | 'time' | 'details' | 'booking';

/** One guest's way through the booking form. */
export class BookingFlow {
	readonly client: BookingClient;
	draft: Draft = $state(newDraft());
	services = $state.raw<GuestService[]>();
	service = $state.raw<GuestService>();
	/** Empty for anyone. */
	resourceId = $state('');
	slots = $state.raw<GuestSlot[]>([]);
	isLoadingSlots = $state(false);
	/** The ISO date that the guest has picked. */
	date = $state<string>();
	slot = $state.raw<GuestSlot>();
	booking = $state.raw<GuestBooking>();
	isMoving = $state(false);
	isSending = $state(false);
	failure = $state.raw<Failure>();
	/** Repeats the load that failed. */
	retry = $state.raw<() => void>();
	readonly step: Step = $derived.by(() => {
		if (!this.services) return 'loading';
		if (this.booking && !this.isMoving) return 'booking';
		if (!this.service) return 'service';
		return this.slot && !this.isMoving ? 'details' : 'time';
	});
	readonly #form: string;
	readonly #fixedService: string | undefined;
	#slotLoads = 0;

	constructor(api: string, service?: string) {
		this.client = new BookingClient(api);
		this.#form = `${api} ${service ?? ''}`;
		this.#fixedService = service || undefined;
	}

	/** Whether the guest has a choice of services. */
	get canChooseService(): boolean {
		return !this.#fixedService && (this.services?.length ?? 0) > 1;
	}

	/** Loads the services, and the booking of the token or else of this tab. */
	async start(token?: string): Promise<void> {
		this.draft = loadDraft(this.#form);
		this.failure = this.retry = undefined;
		try {
			const services = await this.client.services();
			if (this.#fixedService && !services.some(({ id }) => id === this.#fixedService)) {
				console.error(`daytide: the booking handler has no service "${this.#fixedService}"`);
				throw { status: 400 };
			}
			const booking = await this.#findBooking(token);
			this.services = services;
			if (booking) this.#show(booking);
			else this.#begin();
		} catch (failure) {
			this.#fail(failure, () => this.start(token));
		}
	}

	save(): void {
		saveDraft(this.#form, this.draft);
	}

	chooseService(service: GuestService | undefined): void {
		this.service = service;
		this.chooseResource('');
	}

	chooseResource(id: string): void {
		this.resourceId = id;
		this.slot = undefined;
		this.slots = [];
		void this.#loadSlots();
	}

	chooseDate(date: string | undefined): void {
		this.date = date;
		this.slot = undefined;
	}

	chooseSlot(slot: GuestSlot | undefined): void {
		this.slot = slot;
		if (!this.retry) this.failure = undefined;
	}

	book(): Promise<void> {
		const { service, slot, draft, resourceId } = this;
		const { name, email, key } = draft;
		const body: BookingBody = {
			service: service?.id ?? '',
			startsAt: slot?.startsAt ?? '',
			resourceId: resourceId || undefined,
			name,
			email,
			fields: $state.snapshot(draft.fields)
		};
		return this.#send(async () => {
			// The last attempt may have booked, though the guest has changed something since.
			const earlier = draft.unanswered && (await this.client.lookUp(draft.unanswered, key));
			if (earlier) return earlier;
			draft.unanswered = body;
			this.save();
			return this.client.book(body, key);
		});
	}

	startMove(): void {
		this.isMoving = true;
		this.failure = undefined;
		this.chooseService(this.service);
	}

	stopMove(): Promise<void> {
		// A move whose answer was lost may have happened.
		return this.#send(() => this.client.get(this.booking!.token));
	}

	move(): Promise<void> {
		return this.#send(() => this.client.move(this.booking!.token, this.slot!.startsAt));
	}

	cancel(): Promise<void> {
		return this.#send(() => this.client.cancel(this.booking!.token));
	}

	/** Starts another booking, with the same name and address. */
	bookAgain(): void {
		this.draft = { ...newDraft(), name: this.draft.name, email: this.draft.email };
		this.booking = this.failure = undefined;
		this.#begin();
	}

	#begin(): void {
		const { services = [] } = this;
		const fixed = services.find(({ id }) => id === this.#fixedService);
		this.chooseService(fixed ?? (services.length === 1 ? services[0] : undefined));
	}

	#show(booking: GuestBooking): void {
		this.booking = booking;
		this.isMoving = false;
		this.service = this.services?.find(({ id }) => id === booking.service);
		Object.assign(this.draft, { token: booking.token, unanswered: undefined, fields: {} });
	}

	async #findBooking(given: string | undefined): Promise<GuestBooking | undefined> {
		const { unanswered, key } = this.draft;
		const token = given || this.draft.token;
		if (!token) return unanswered && this.client.lookUp(unanswered, key);
		return this.client.get(token).catch((failure: Failure) => {
			if (failure.status !== 404) throw failure;
			this.draft.token = undefined;
			if (given) this.failure = failure;
			return undefined;
		});
	}

	async #loadSlots(): Promise<void> {
		const [load, { service }] = [++this.#slotLoads, this];
		if (this.retry) this.failure = this.retry = undefined;
		if (!service) return;
		this.isLoadingSlots = true;
		let loaded: GuestSlot[] = [];
		try {
			for await (const slots of this.client.slots(service, this.resourceId, this.booking?.token)) {
				if (load !== this.#slotLoads) return;
				this.slots = loaded = [...loaded, ...slots];
			}
		} catch (failure) {
			if (load === this.#slotLoads) this.#fail(failure, () => this.#loadSlots());
		}
		if (load === this.#slotLoads) this.isLoadingSlots = false;
	}

	async #send(request: () => Promise<GuestBooking>): Promise<void> {
		if (this.isSending) return;
		this.isSending = true;
		this.failure = this.retry = undefined;
		try {
			this.#show(await request());
		} catch (thrown) {
			const failure = (this.failure = thrown as Failure);
			if (failure.code === 'not-offered') {
				this.slot = undefined;
				void this.#loadSlots();
			} else if (failure.code === 'too-late' && this.booking)
				this.#show({ ...this.booking, canChange: false });
		}
		this.isSending = false;
	}

	#fail(failure: unknown, retry: () => Promise<void>): void {
		this.failure = failure as Failure;
		this.retry = () => void retry();
	}
}
