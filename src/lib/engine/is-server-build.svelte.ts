/** Whether this code was compiled for a server, where effects never run. `daytide/headless` in Node is not. */
export function isServerBuild(): boolean {
	let hasRun = false;
	$effect.root(() => void (hasRun = true))();
	return !hasRun;
}
