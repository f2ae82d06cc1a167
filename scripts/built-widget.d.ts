// For vite.config.ts, which is type-checked.
export function demoWidget(): import('vite').Plugin;
