/** The `commandId` of a change's nth write; the first has that of the change. */
export function commandOfWrite(commandId: string, index: number): string {
	return index ? `${commandId}-${index}` : commandId;
}

/** For the second write of a change, the `commandId` of the first; else empty. */
export function commandBefore(commandId: string | undefined): string {
	return /^(.+)-1$/.exec(commandId ?? '')?.[1] ?? '';
}
