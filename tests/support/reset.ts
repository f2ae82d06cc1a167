// Runs before each Node test file, so that it sees nothing of the file that ran before it.
import { vi } from 'vitest';

vi.resetModules().useRealTimers().restoreAllMocks().unstubAllEnvs().unstubAllGlobals();
Reflect.deleteProperty(globalThis, 'indexedDB');
