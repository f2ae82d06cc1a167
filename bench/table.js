export function median(numbers) {
	const sorted = numbers.toSorted((a, b) => a - b);
	return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function printRow(scene, contender, cells) {
	console.log(scene.padEnd(32) + contender.padEnd(16) + cells.map((c) => c.padStart(9)).join(''));
}
