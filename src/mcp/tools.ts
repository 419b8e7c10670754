import type { Tool } from './tool.js';
import { ACCESS_TOOLS } from './tools/access.js';
import { CATALOG_TOOLS } from './tools/catalog.js';
import { overlayTool } from './tools/overlay.js';
import { PROSPECTIVE_TOOLS } from './tools/prospective.js';
import { SEARCH_TOOLS } from './tools/searches.js';
import { SIMULATION_TOOLS } from './tools/simulation.js';
import { SNAPSHOT_TOOLS } from './tools/snapshots.js';

/** The one table behind the MCP tools, the HTTP routes and the OpenAPI document. */
export const TOOLS: ReadonlyMap<string, Tool> = new Map(
  [
    ...SEARCH_TOOLS,
    ...SIMULATION_TOOLS,
    ...PROSPECTIVE_TOOLS,
    ...ACCESS_TOOLS,
    overlayTool,
    ...CATALOG_TOOLS,
    ...SNAPSHOT_TOOLS,
  ].map((tool) => [tool.name, tool]),
);
