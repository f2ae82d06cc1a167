// For vite.config.ts, which is type-checked.
export function builtWidget(): Promise<string>;
export function builtParser(): Promise<string>;
export function demoWidget(): import('vite').Plugin;
