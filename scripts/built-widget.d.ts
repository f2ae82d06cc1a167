// For vite.config.ts, which is type-checked.
export function builtWidget(): Promise<string>;
export function builtFile(name: string): Promise<string>;
export function demoWidget(): import('vite').Plugin;
