import { z } from 'zod';
import { remember } from '../../core/collections.js';
import { analyzeWorkspace } from '../../review/analyze.js';
import { accessBasis } from '../../review/queries/basis.js';
import type { Analysis } from '../../review/types.js';
import type { Workspace } from '../../review/workspace/workspace.js';
import { pageArguments, pageFields, pageOf, warned, warningFields } from '../paging.js';
import { defineTool } from '../tool.js';

const SECTIONS = {
  findings: ({ findings }) => findings,
  recommendations: ({ overlay }) => overlay.recommendations,
  risk_scores: ({ overlay }) => overlay.risk_scores.toSorted((a, b) => b.score - a.score),
  policy_risk: ({ overlay }) => overlay.policy_risk,
  overlaps: ({ overlay }) => overlay.overlaps,
  consolidations: ({ overlay }) => overlay.consolidations,
  cleanup_items: ({ overlay }) =>
    Object.entries(overlay.cleanup_items).flatMap(([category, items]) =>
      items.map((item) => ({ category, ...item })),
    ),
  limits: ({ overlay }) => overlay.limits,
  compartments: ({ compartments }) => compartments,
  drift: ({ drift }) => drift,
} satisfies Record<string, (analysis: Analysis) => object[]>;

const analyses = new WeakMap<Workspace['sites'], Analysis>();

export const overlayTool = defineTool({
  name: 'get_overlay',
  description:
    'Gives one section of the analysis of the whole tenancy, such as its findings, risk scores, overlaps or compartments, and the size of each other section.',
  input: z.strictObject({
    section: z.enum(Object.keys(SECTIONS) as (keyof typeof SECTIONS)[]).default('findings'),
    ...pageArguments,
  }),
  output: z.object({
    counts: z.record(z.string(), z.int()),
    skipped: z
      .array(z.object({ rule: z.string(), reason: z.string() }))
      .describe('Checks whose data was not captured.'),
    ...warningFields,
    ...pageFields,
    items: z.array(z.unknown()).describe('As in the JSON of the `analyze` command.'),
  }),
  run({ section, ...page }, { workspace }) {
    const analysis = remember(analyses, workspace.sites, () => analyzeWorkspace(workspace));
    const counts = Object.entries(SECTIONS).map(([name, items]) => [name, items(analysis).length]);
    return {
      counts: Object.fromEntries(counts),
      skipped: analysis.skipped,
      ...warned(accessBasis(workspace, workspace.sites)),
      ...pageOf({ items: SECTIONS[section](analysis) }, page),
    };
  },
});
