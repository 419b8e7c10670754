// The HTML report's script. The page reads whole without it; it adds pages, search and sorting.
// It moves and hides what is already there, and never turns text into markup.

interface Row {
  element: HTMLTableRowElement;
  text: string;
  /** The values of the filters' options that it matches. */
  has: string[];
}

const SEVERITIES = ['Critical', 'High', 'Medium', 'Low', 'Info'];
const { compare } = new Intl.Collator('en', { numeric: true });
const explored = new WeakSet<Element>();

document.documentElement.classList.add('scripted');
addEventListener('DOMContentLoaded', showPage);
addEventListener('hashchange', showPage);
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.ctrlKey || event.metaKey) return;
  if (event.target instanceof Element && event.target.matches('[type=search], select')) return;
  const boxes = [...document.querySelectorAll<HTMLElement>('.current [type=search]')];
  const box = boxes.find((each) => !each.closest('details:not([open])'));
  if (box) event.preventDefault();
  box?.focus();
});

/** The address is `#page`, or `#page?Filter=value`. */
function showPage(): void {
  const [id, query] = location.hash.slice(1).split('?');
  const pages = [...document.querySelectorAll('.page')];
  const current = pages.find((page) => page.id === id) ?? pages[0];
  if (!current) return;
  for (const page of pages) page.classList.toggle('current', page === current);
  for (const link of document.querySelectorAll<HTMLAnchorElement>('nav a')) {
    link.setAttribute('aria-current', link.hash === `#${current.id}` ? 'page' : 'false');
  }
  for (const table of current.querySelectorAll<HTMLElement>('[data-page-rows]')) {
    if (!explored.has(table)) explore(table);
    explored.add(table);
    if (query) applyFilters(table, new URLSearchParams(query));
  }
  scrollTo(0, 0);
}

function applyFilters(table: HTMLElement, wanted: URLSearchParams): void {
  for (const box of table.querySelectorAll('input')) box.value = '';
  for (const menu of table.querySelectorAll('select')) {
    menu.value = [...menu.options].find(({ text }) => text === wanted.get(menu.name))?.value ?? '';
  }
  table.dispatchEvent(new Event('input'));
}

function explore(table: HTMLElement): void {
  const body = table.querySelector('tbody');
  const box = table.querySelector('input');
  if (!body || !box) return;
  const pageRows = Number(table.dataset.pageRows);
  const menus = [...table.querySelectorAll('select')];
  const original = [...body.rows].map(readRow);
  const footer = table.appendChild(create('div', 'paging'));
  const status = footer.appendChild(create('span', 'muted'));
  const more = footer.appendChild(create('button', 'more'));
  status.setAttribute('role', 'status');
  more.textContent = 'Show more';
  let rows = original;
  let limit = pageRows;

  const draw = (): void => {
    const words = box.value.toLowerCase().split(/\s+/);
    const chosen = menus.map(({ value }) => value).filter(Boolean);
    const found = rows.filter(
      ({ text, has }) =>
        words.every((word) => text.includes(word)) && chosen.every((value) => has.includes(value)),
    );
    const shown = found.slice(0, limit);
    body.replaceChildren(...shown.map(({ element }) => element));
    status.textContent = describeCounts(shown.length, found.length, rows.length);
    more.hidden = shown.length === found.length;
  };

  menus.forEach(sortOptions);
  table.addEventListener('input', () => {
    limit = pageRows;
    draw();
  });
  more.addEventListener('click', () => {
    limit += 4 * pageRows;
    draw();
  });
  makeSortable([...table.querySelectorAll('th')], original, (sorted) => {
    rows = sorted;
    draw();
  });
  draw();
}

function readRow(element: HTMLTableRowElement): Row {
  element.hidden = false;
  // A shortened name has its whole form as its title.
  const whole = [...element.querySelectorAll<HTMLElement>('[title]')].map(({ title }) => title);
  const text = [...[...element.cells].map((cell) => cell.textContent), ...whole].join(' ');
  return { element, text: text.toLowerCase(), has: element.dataset.has?.split(' ') ?? [] };
}

function describeCounts(shown: number, found: number, all: number): string {
  const [first, matching, total] = [shown, found, all].map((each) => each.toLocaleString('en'));
  if (found === 0) return 'Nothing matches.';
  const counted = found < all ? `${matching} matching, out of ${total}` : `${total} in all`;
  return shown < found ? `First ${first} of ${counted}` : counted;
}

function sortOptions(menu: HTMLSelectElement): void {
  menu.append(...[...menu.options].slice(1).sort((a, b) => compareText(a.text, b.text)));
}

/** A heading sorts one way, then the other, then restores the first order. */
function makeSortable(headings: HTMLElement[], rows: Row[], show: (rows: Row[]) => void): void {
  headings.forEach((heading, column) => {
    const numeric = heading.classList.contains('number');
    const orders = numeric ? ['descending', 'ascending'] : ['ascending', 'descending'];
    const button = create('button', 'sort');
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener('click', () => {
      const order = orders[orders.indexOf(heading.getAttribute('aria-sort') ?? '') + 1];
      for (const other of headings) other.removeAttribute('aria-sort');
      if (order === undefined) return show(rows);
      heading.setAttribute('aria-sort', order);
      const sign = order === 'ascending' ? 1 : -1;
      const keyed = rows.map((row) => ({ row, key: row.element.cells[column]?.textContent ?? '' }));
      keyed.sort(
        (a, b) => sign * (numeric ? toNumber(a.key) - toNumber(b.key) : compareText(a.key, b.key)),
      );
      show(keyed.map(({ row }) => row));
    });
  });
}

function toNumber(text: string): number {
  return Number(text.replaceAll(',', ''));
}

function compareText(a: string, b: string): number {
  return SEVERITIES.indexOf(a) - SEVERITIES.indexOf(b) || compare(a, b);
}

function create(name: string, className: string): HTMLElement {
  return Object.assign(document.createElement(name), { className });
}
