import { groupBy } from '../../core/collections.js';
import type { Analysis, Review } from '../../review/types.js';
import { stackName } from '../parts/stacks.js';
import { plainText } from '../text/inline.js';
import { number } from '../words.js';
import { nestCompartments, type CompartmentNode } from './compartment-nodes.js';
import { element, type Content } from './markup.js';

interface Scale {
  highestRisk: number;
  /** Whether there are few enough compartments to start with every branch open. */
  small: boolean;
  /** The fewest statements on a path that is near its limit. */
  nearLimit: number;
}

const SMALL_TREE = 150;
const SHADES = 4;

export function compartmentTree(analysis: Analysis, access: Review['access'] = []): Content {
  const { compartments, overlay } = analysis;
  if (compartments.length === 0) return undefined;
  const scale = {
    highestRisk: compartments.reduce((highest, { risk }) => Math.max(highest, risk), 0),
    small: compartments.length <= SMALL_TREE,
    nearLimit: overlay.limits
      .filter(({ status }) => status !== 'ok')
      .reduce((least, row) => Math.min(least, row.statement_count_cumulative), Infinity),
  };
  const tenancies = [...groupBy(compartments, (row) => row.tenancy)];
  const trees = tenancies.map(([tenancy, rows]) => {
    const changes = access.filter((row) => row.tenancy === tenancy);
    const head = ['Compartment', 'Risk', 'Attached', 'On its path'].map((name) =>
      element('span', {}, name),
    );
    return [
      tenancies.length > 1 && element('h3', {}, 'Stack ', stack(tenancy)),
      element(
        'div',
        { class: 'frame tree' },
        element('div', { class: 'row head' }, head),
        nestCompartments(rows, changes).map((node) => branch(node, scale, true)),
      ),
    ];
  });
  return element(
    'section',
    { class: 'section compartments' },
    element(
      'h2',
      {},
      'Compartments ',
      element('span', { class: 'note' }, number(compartments.length)),
    ),
    element(
      'p',
      { class: 'muted' },
      'Risk sums the scores of the statements that name a compartment. ',
      'The limit counts the statements attached to it and to every compartment above it.',
    ),
    access.length > 0 && shadeChoice(),
    trees,
  );
}

function stack(name: string): string {
  return plainText(stackName(name));
}

function shadeChoice(): Content {
  const choice = (value: string, checked: boolean): Content =>
    element(
      'label',
      {},
      element('input', { type: 'radio', name: 'shade', value, checked }),
      ` ${value}`,
    );
  const legend = element('legend', {}, 'Shade by');
  return element('fieldset', {}, legend, choice('change', true), choice('risk', false));
}

function branch(node: CompartmentNode, scale: Scale, top = false): Content {
  const { risk, access, children, path, limit, statement_count_cumulative: onPath } = node;
  // Scores span orders of magnitude, so equal steps of shade are equal steps of the square root.
  const shade = risk > 0 ? Math.ceil(SHADES * Math.sqrt(risk / scale.highestRisk)) : 0;
  const here = access.filter((row) => row.compartment_path === path);
  const shown = here.length > 0 ? here : access;
  const change = ['gained', 'lost'].find((kind) => shown.some((row) => row.change === kind));
  const attributes = {
    class: 'row',
    'data-shade': shade,
    'data-change': change,
    'data-here': here.length > 0,
  };
  const crowded = onPath > limit ? 'bad' : onPath >= scale.nearLimit ? 'warn' : undefined;
  const href = `#statements?${new URLSearchParams({ Compartment: path, Stack: stack(node.tenancy) })}`;
  const cells = [
    element('span', {}, element('b', { title: path }, node.name), changeLabels(node), tags(node)),
    element(
      'span',
      {},
      risk > 0 ? element('a', { href, title: 'See its statements' }, number(risk)) : '0',
    ),
    element('span', {}, number(node.statement_count_direct)),
    element(
      'span',
      { class: crowded },
      element('progress', { value: onPath, max: limit, 'aria-hidden': 'true' }),
      `${number(onPath)} of ${number(limit)}`,
    ),
  ];
  if (children.length === 0) return element('div', attributes, cells);
  return element(
    'details',
    { open: top || scale.small || children.some(leadsToChange) },
    element('summary', attributes, cells),
    children.map((child) => branch(child, scale)),
  );
}

function leadsToChange({ access, path, children }: CompartmentNode): boolean {
  return access.some((row) => row.compartment_path === path) || children.some(leadsToChange);
}

function changeLabels({ access, path }: CompartmentNode): Content {
  return (['gained', 'lost'] as const).map((change) => {
    const rows = access.filter((row) => row.change === change);
    const here = rows.filter((row) => row.compartment_path === path).length;
    if (rows.length === 0) return undefined;
    if (here === 0) return element('span', { class: 'label muted' }, `${change} from above`);
    return element(
      'span',
      { class: `label ${change === 'gained' ? 'warn' : 'good'}` },
      `${here} ${change}`,
    );
  });
}

function tags({ tags }: CompartmentNode): Content {
  return Object.entries(tags).map(([key, value]) =>
    element('small', { title: `${key} = ${value}` }, `${key} = ${value}`),
  );
}
