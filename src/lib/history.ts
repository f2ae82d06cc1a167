export { ConcurrencyError } from './core/errors.js';
export { createIndexedDbLog } from './history/logs/indexeddb-log.js';
export type { HistoryOptions } from './history/stream/event-stream.js';
export type { Entry, EventLog } from './history/logs/log.js';
export { createMemoryLog } from './history/logs/memory-log.js';
export { createPostgresLog, type PostgresLogOptions } from './history/logs/postgres-log.js';
export type { PostgresClient } from './history/logs/postgres-client.js';
export { createHistoryStore, type HistoryStore } from './history/store.js';
export { RuleViolationError } from './rules/rule.js';
