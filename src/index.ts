// The library. Whatever is exported here keeps working in every later release.
export { analyze } from './review/analyze.js';
export { review } from './review/review.js';
export { parseConfig } from './review/parse-config.js';
export { parseSnapshot } from './snapshot/read.js';
export { directoryTree } from './sources/trees/directory.js';
export { gitTree } from './sources/trees/git.js';
export { memoryTree } from './sources/trees/memory.js';
export { renderHtml } from './renderers/html/report.js';
export { renderComment } from './renderers/markdown/comment.js';
export { renderSarif } from './renderers/sarif.js';
export { InputError } from './core/problem.js';

export type { CheckContext, Report, Strategy } from './checks/strategy.js';
export type { Finding, Severity } from './checks/types.js';
export type { Snapshot } from './core/tenancy/snapshot.js';
export type { Config } from './review/config-schema.js';
export type { ReviewOptions, WorkspaceOptions as AnalyzeOptions } from './review/options.js';
export type { Analysis, Review } from './review/types.js';
export type { FileTree, TreeEntry } from './sources/types.js';
