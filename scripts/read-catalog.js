// Reads a folder of catalog files into the entries of src/core/catalog/data.ts.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { LineCounter, parseDocument } from 'yaml';
import { z } from 'zod';

const PERMISSION = '[A-Z][A-Z0-9_]*';
const typeName = z.string().regex(/^(?!(all|other)-resources$)[a-z][a-z0-9-]*$/);
const permissions = z
  .array(z.string().regex(new RegExp(`^${PERMISSION}$`), 'A permission is in upper case'))
  .min(1);
const verbs = z
  .partialRecord(z.enum(['inspect', 'read', 'use', 'manage']), permissions)
  .refine((rows) => Object.keys(rows).length > 0, 'Write `unlisted`, or list permissions')
  .refine((rows) => !hasRepeat(Object.values(rows).flat()), 'List a permission only once');
const requirement = z
  .string()
  .regex(new RegExp(`^(nothing|${PERMISSION}( [&|] ${PERMISSION})*)$`), 'Write `A & B | C`');

const serviceSchema = z.strictObject({
  sources: z
    .array(
      z.strictObject({
        url: z.url(),
        kind: z.enum(['oracle', 'secondary']),
        date: z.iso.date().optional(),
        read: z.iso.date().optional(),
      }),
    )
    .min(1),
  families: z.record(typeName, z.array(typeName).min(1)).default({}),
  resource_types: z
    .record(
      typeName,
      z.preprocess((rows) => (rows === 'unlisted' ? undefined : (rows ?? {})), verbs.optional()),
    )
    .default({}),
  operations: z.record(z.string().regex(/^[A-Za-z][A-Za-z0-9]*$/), requirement).default({}),
});

export function readCatalog(folder) {
  const problems = [];
  const services = readdirSync(folder)
    .filter((name) => name.endsWith('.yaml'))
    .sort()
    .flatMap((name) => readService(join(folder, name), problems));
  // A file that could not be read would make its types look undeclared.
  if (problems.length === 0) checkMembers(services);
  const dates = services.flatMap(({ sources }) => sources.flatMap(({ date }) => date ?? []));
  const data = {
    date: dates.sort().at(-1),
    types: services.flatMap(compileTypes),
    operations: services.flatMap(compileOperations),
  };
  return { data, problems };
}

function readService(file, problems) {
  const lineCounter = new LineCounter();
  const document = parseDocument(readFileSync(file, 'utf8'), { lineCounter, prettyErrors: false });
  const add = (offset, text) =>
    problems.push(`${file}:${lineCounter.linePos(offset).line}: ${text}`);
  const report = (path, message) =>
    add(document.getIn(path, true)?.range?.[0] ?? 0, `${path.join('.')}: ${message}`);

  for (const error of document.errors) add(error.pos[0], error.message);
  if (document.errors.length > 0) return [];
  const result = serviceSchema.safeParse(document.toJS());
  for (const issue of result.error?.issues ?? []) report(issue.path, issue.message);
  return result.success ? [{ ...result.data, service: basename(file, '.yaml'), report }] : [];
}

function checkMembers(services) {
  const declared = new Set(services.flatMap(namesOf));
  const families = services.flatMap((service) => Object.entries(service.families));
  const reach = (names) => {
    const reached = new Set(names);
    for (const name of reached) {
      for (const [family, members] of families) {
        if (family === name) members.forEach((member) => reached.add(member));
      }
    }
    return reached;
  };
  for (const service of services) {
    for (const [family, members] of Object.entries(service.families)) {
      const report = (message) => service.report(['families', family], message);
      for (const member of members) {
        if (!declared.has(member)) report(`Declare \`${member}\`, if only as \`unlisted\``);
      }
      if (hasRepeat(members)) report('List a member only once');
      if (reach(members).has(family)) report('A family cannot hold itself');
    }
  }
}

function namesOf(service) {
  return [...new Set([...Object.keys(service.resource_types), ...Object.keys(service.families)])];
}

function compileTypes(file) {
  const families = new Map(Object.entries(file.families));
  const types = new Map(Object.entries(file.resource_types));
  return namesOf(file).map((name) => ({
    name,
    service: file.service,
    members: families.get(name),
    verbs: types.get(name),
  }));
}

function compileOperations({ service, operations }) {
  return Object.entries(operations).map(([name, needs]) => ({
    name,
    service,
    alternatives: needs === 'nothing' ? [[]] : needs.split(' | ').map((all) => all.split(' & ')),
  }));
}

function hasRepeat(items) {
  return new Set(items).size < items.length;
}
