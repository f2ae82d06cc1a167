/** An object with some properties replaced. Nothing is copied, so getters on both stay reactive. */
export function overlay<P extends object>(base: P, replaced: Partial<P>): P {
	return new Proxy({} as P, {
		get: (_, name) => Reflect.get(name in replaced ? replaced : base, name)
	});
}
