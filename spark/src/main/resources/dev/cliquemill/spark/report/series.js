const FIRST_SERIES = 6;

const isNumber = text => text.trim() !== '' && Number.isFinite(Number(text));
const measured = number => number.toLocaleString('en-US', {maximumSignificantDigits: 4});

function structure(svg, id) {
  return svg ? element('img', {alt: `Structure of ${id}`, src: `data:image/svg+xml,${encodeURIComponent(svg)}`})
    : element('span', {class: 'undrawn'}, 'not drawn');
}

/** Builds the first items now, and the rest when a button is pressed. */
function firstOf(items, count, style, build) {
  const list = element('div', {class: style}, ...items.slice(0, count).map(build));
  const rest = items.slice(count);
  const more = element('button', {class: 'more'}, `Draw ${rest.length} more`);
  more.addEventListener('click', () => {
    list.append(...rest.map(build));
    more.remove();
  });
  return element('div', {}, list, rest.length > 0 && more);
}

const valueLine = (name, value) => element('span', {class: 'value'}, `${name} `, element('b', {}, value ?? '–'));

/** A cluster or a group: its figures, and a few of its compounds. A cluster's first is its center. */
function seriesCard({name, size, spread, members, status, matched, bonds}, columnName) {
  const isCluster = bonds === undefined;
  const facts = [
    counted(size, 'compound'),
    !isCluster && (bonds > 0 ? `${whole(matched)} with a core of ${counted(bonds, 'bond')}` : 'no common bond'),
    spread.count > 1 && `${columnName} ${measured(spread.least)} to ${measured(spread.most)}, `
      + `mean ${measured(spread.sum / spread.count)}`,
  ];
  const portrait = ({id, svg, similarity, value}, i) => element('figure', {class: isCluster && i === 0 ? 'center' : ''},
    structure(svg, id),
    element('figcaption', {}, id,
      isCluster && element('span', {}, i === 0 ? 'center' : `similarity ${similarity.toFixed(2)}`),
      columnName && valueLine(columnName, value)));
  return element('div', {class: 'series'},
    element('p', {}, element('b', {}, name), `${facts.filter(fact => fact).join(' · ')} `,
      status && status !== 'optimal' && badge(status)),
    element('div', {class: 'members'}, ...members.map(portrait)));
}

function seriesTable({kept, column: columnName}, ofClusters) {
  const ofSpread = (title, read) =>
    numberColumn(`${title} ${columnName}`, ({spread}) => spread.count > 0 ? read(spread) : undefined, measured);
  return table([
    column(ofClusters ? 'Center' : 'Group', 'name'),
    numberColumn('Compounds', 'size'),
    ...ofClusters ? [] : [numberColumn('With the core', 'matched'), numberColumn('Bonds', 'bonds')],
    ...columnName ? [
      ofSpread('Lowest', spread => spread.least),
      ofSpread('Mean', spread => spread.sum / spread.count),
      ofSpread('Highest', spread => spread.most),
    ] : [],
    ...ofClusters ? [] : [
      column('Status', 'status', badge),
      column('SMARTS', 'smarts', smarts => element('details', {}, element('summary', {}, 'pattern'), smarts)),
    ],
  ], kept);
}
