import { z } from 'zod';

export interface ModuleConfiguration {
  resources?: { address: string; expressions?: Record<string, unknown> }[];
  outputs?: Record<string, { expression?: unknown }>;
  module_calls?: Record<
    string,
    { expressions?: Record<string, unknown>; module?: ModuleConfiguration }
  >;
}

const expressions = z.record(z.string(), z.unknown()).optional();

const moduleConfiguration: z.ZodType<ModuleConfiguration> = z.object({
  resources: z.array(z.object({ address: z.string(), expressions })).optional(),
  outputs: z.record(z.string(), z.object({ expression: z.unknown().optional() })).optional(),
  get module_calls() {
    return z
      .record(z.string(), z.object({ expressions, module: moduleConfiguration.optional() }))
      .optional();
  },
});

const attributes = z.record(z.string(), z.unknown()).nullish();

const stateResource = z.object({
  address: z.string(),
  mode: z.string().default('managed'),
  type: z.string(),
  values: attributes,
  sensitive_values: z.unknown().optional(),
});

export interface StateModule {
  resources?: StateResource[];
  child_modules?: StateModule[];
}

const stateModule: z.ZodType<StateModule> = z.object({
  resources: z.array(stateResource).optional(),
  get child_modules() {
    return z.array(stateModule).optional();
  },
});

const resourceChange = z.object({
  address: z.string(),
  module_address: z.string().optional(),
  mode: z.string().default('managed'),
  type: z.string(),
  name: z.string().default(''),
  deposed: z.string().optional(),
  change: z.object({
    actions: z.array(z.string()),
    before: attributes,
    after: attributes,
    // Each mirrors the value, with `true` for what is unknown or sensitive.
    after_unknown: z.unknown().optional(),
    before_sensitive: z.unknown().optional(),
    after_sensitive: z.unknown().optional(),
  }),
});

/** What is read of `terraform show -json` for a saved plan. */
export const planSchema = z.object({
  errored: z.boolean().default(false),
  complete: z.boolean().default(true),
  variables: z.record(z.string(), z.object({ value: z.unknown().optional() })).default({}),
  prior_state: z
    .object({ values: z.object({ root_module: stateModule.optional() }).optional() })
    .optional(),
  resource_changes: z.array(resourceChange).default([]),
  deferred_changes: z.array(z.object({ resource_change: resourceChange })).default([]),
  configuration: z.object({ root_module: moduleConfiguration.optional() }).optional(),
});

export type Plan = z.output<typeof planSchema>;
export type ResourceChange = z.output<typeof resourceChange>;
export type StateResource = z.output<typeof stateResource>;
