const FIRST_ROWS = 10;
const MOST_HEAT_MAP_SIDE = 60;
const collator = new Intl.Collator('en', {numeric: true});

/** A column reads its value from a row by a property's name or by a function. */
function column(title, source, show = String, style = '') {
  return {title, value: typeof source === 'string' ? row => row[source] : source, show, style};
}

const numberColumn = (title, source, show = whole) => column(title, source, show, 'number');

/** A table that sorts by a click on a heading, and filters by words typed above it. */
function table(columns, rows) {
  const filter = element('input', {type: 'search', placeholder: 'Filter', 'aria-label': 'Filter the table'});
  const tally = element('span', {'aria-live': 'polite'});
  const more = element('button', {class: 'more'}, 'Show all');
  const body = element('tbody', {});
  let limit = FIRST_ROWS;
  const lines = rows.map(row => {
    const values = columns.map(({value}) => value(row));
    const cells = columns.map(({show, style}, i) =>
      element('td', {class: style}, values[i] === undefined ? '–' : show(values[i])));
    const text = cells.map(cell => cell.textContent).join(' ').toLowerCase();
    return {values, text, node: element('tr', {}, ...cells)};
  });

  function refresh() {
    const words = filter.value.toLowerCase().split(/\s+/);
    const matching = lines.filter(line => words.every(word => line.text.includes(word)));
    body.replaceChildren(...matching.slice(0, limit).map(line => line.node));
    tally.textContent = `${whole(body.rows.length)} of ${counted(matching.length, 'row')}`;
    more.hidden = matching.length <= limit;
  }

  function sortBy(i) {
    const numeric = columns[i].style === 'number';
    const before = headings[i].getAttribute('aria-sort');
    const sign = (before ? before === 'ascending' : numeric) ? -1 : 1;
    headings.forEach(heading => heading.removeAttribute('aria-sort'));
    headings[i].setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
    lines.sort((one, other) => {
      const [a, b] = [one.values[i], other.values[i]];
      if (a === undefined || b === undefined) return (a === undefined) - (b === undefined);
      return sign * (numeric ? a - b : collator.compare(a, b));
    });
    refresh();
  }

  const headings = columns.map(({title, style}, i) => {
    const button = element('button', {}, title);
    button.addEventListener('click', () => sortBy(i));
    return element('th', {class: style, scope: 'col'}, button);
  });
  filter.addEventListener('input', refresh);
  more.addEventListener('click', () => {
    limit = Infinity;
    refresh();
  });
  refresh();
  const grid = element('table', {class: 'rows'}, element('thead', {}, element('tr', {}, ...headings)), body);
  return element('div', {},
    element('div', {class: 'tools'}, filter, tally), element('div', {class: 'scroll'}, grid), more);
}

/** Queries against targets, or null if there are too many. All against all, each pair shows on both sides. */
function heatMap(hits, symmetric) {
  const distinct = ids => [...new Set(ids)].sort(collator.compare);
  let queries = distinct(hits.map(hit => hit.id));
  let targets = distinct(hits.map(hit => hit.target));
  if (symmetric) queries = targets = distinct([...queries, ...targets]);
  if (hits.length < 2 || Math.max(queries.length, targets.length) > MOST_HEAT_MAP_SIDE) return null;

  const key = (query, target) => JSON.stringify([query, target]);
  const similarities = new Map(hits.map(hit => [key(hit.id, hit.target), hit.similarity]));
  const shade = similarity => `hsl(196 62% ${96 - 76 * similarity ** 1.5}%)`;
  const label = id => element('span', {title: id}, id.length > 28 ? `${id.slice(0, 16)}…${id.slice(-11)}` : id);

  function cell(query, target) {
    const similarity = similarities.get(key(query, target))
      ?? (symmetric ? similarities.get(key(target, query)) : undefined);
    if (similarity === undefined) return element('td', {});
    const node = element('td', {title: `${query} / ${target}: ${similarity.toFixed(3)}`},
      targets.length <= 30 && similarity.toFixed(2));
    node.style.background = shade(similarity);
    node.style.color = similarity > 0.82 ? '#fff' : '';
    return node;
  }

  const ramp = element('span', {});
  ramp.style.background = `linear-gradient(to right, ${[0, 0.25, 0.5, 0.75, 1].map(shade)})`;
  const grid = element('table', {class: 'heat'},
    element('thead', {}, element('tr', {}, element('th', {}),
      ...targets.map(id => element('th', {scope: 'col'}, label(id))))),
    element('tbody', {}, ...queries.map(query => element('tr', {},
      element('th', {scope: 'row'}, label(query)), ...targets.map(target => cell(query, target))))));
  return element('div', {}, element('div', {class: 'scroll'}, grid), element('p', {class: 'scale'}, '0', ramp, '1'));
}
