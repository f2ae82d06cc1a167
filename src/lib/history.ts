export { ConcurrencyError } from './core/errors.js';
export { createIndexedDbLog } from './history/indexeddb-log.js';
export type { HistoryOptions } from './history/ledger.js';
export type { Entry, EventLog } from './history/log.js';
export { createMemoryLog } from './history/memory-log.js';
export { createPostgresLog, type PostgresLogOptions } from './history/postgres-log.js';
export type { PostgresClient } from './history/postgres-client.js';
export { createHistoryStore, type HistoryStore } from './history/store.js';
export { RuleViolationError } from './rules/rule.js';
