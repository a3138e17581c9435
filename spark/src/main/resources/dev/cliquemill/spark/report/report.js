const FIRST_CARDS = 6;
const VALUES_IN_A_CARD = 2;

const run = JSON.parse(document.getElementById('data').textContent);
const {counts, digest} = run;
const clique = 'weighted' in run.options ? 'Weight' : 'Clique';
const words = {
  solve: {title: 'Maximum cliques', noun: 'graph', found: clique, size: 'vertices'},
  compare: {title: 'Algorithm comparison', noun: 'run', found: clique, size: 'vertices'},
  screen: {title: 'Substructure screen', noun: 'pair', found: 'Common bonds', size: 'common atoms'},
  cluster: {title: 'Clusters', noun: 'compound', sizes: {title: 'Cluster sizes', axis: 'compounds', noun: 'cluster'}},
  core: {title: 'Series cores', noun: 'group', found: 'Bonds', sizes: {title: 'Core sizes', axis: 'bonds', noun: 'group'}},
  align: {title: '3D alignment', noun: 'pair', found: 'Matched points', size: 'query points × target points'},
}[run.kind];
const hasPairs = words.noun === 'pair';
const isRefined = ['SHAPE', 'POCKET', 'FOLD'].includes(run.options.features);
const isComparison = run.kind === 'compare';
const sizes = words.sizes ?? (hasPairs
  ? {title: 'Similarities', axis: 'similarity', noun: words.noun, inPercent: true}
  : {title: 'Clique sizes', axis: 'clique size', noun: words.noun});

const countOf = (...statuses) => sum(statuses.map(status => counts[status] ?? 0));
const entrants = Object.entries(digest.entrants)
  .map(([name, entrant]) => ({name, ...entrant, solved: entrant.curve.at(-1)?.solved ?? 0}));

const nameColumns = hasPairs ? [column('Query', 'id'), column('Target', 'target')] : [column('Graph', 'id')];
const statusColumn = column('Status', 'status', badge);
const timeColumn = numberColumn('Time', 'millis', duration);
const foundColumn = numberColumn(words.found, 'found');
const similarityColumn = numberColumn('Similarity', 'similarity', fixed(3));
const groupColumns = [column('Group', 'id'), statusColumn, numberColumn('Compounds', 'size')];
const itemColumns = run.gallery ? groupColumns : hasPairs ? [...nameColumns, statusColumn, similarityColumn] : [
  ...nameColumns, column('Algorithm', 'algorithm'), statusColumn,
  numberColumn('Vertices', 'size'), numberColumn('Density', 'density', fixed(3)),
];

function section(id, title, note, ...content) {
  return element('section', {id}, element('h2', {}, title), element('p', {class: 'note'}, note), ...content);
}

/** Says so if a list holds only the first of its kind. */
function excerpt(list, which) {
  return list.kept.length < list.total ? ` Listed: the ${whole(list.kept.length)} ${which}, of ${whole(list.total)}.` : '';
}

function figures() {
  const figure = (value, label) => element('div', {}, element('b', {}, value), label);
  const solverMillis = isComparison ? sum(entrants.map(({millis}) => millis)) : 1000 * run.times.solverSeconds;
  return element('div', {class: 'figures'},
    figure(whole(sum(Object.values(counts))), `${words.noun}s`),
    run.kind === 'cluster' ? figure(whole(run.gallery.total), 'clusters')
      : isRefined ? figure(whole(countOf('refined')), 'hits, refined')
      : figure(whole(countOf('optimal')), hasPairs ? 'hits, proved optimal' : 'proved optimal'),
    figure(whole(countOf('timeout', 'node_limit')), 'unfinished'),
    figure(whole(countOf('invalid', 'too_large')), 'invalid or too large'),
    figure(duration(1000 * run.times.seconds), 'run time'),
    figure(duration(solverMillis), 'solver time, all cores'));
}

function overview() {
  const charts = element('div', {class: 'columns'},
    statusChart(counts, words.noun),
    Object.keys(digest.distribution).length > 0 && histogram(digest.distribution, sizes));
  const notes = [
    countOf('below_threshold') > 0 && `The distribution leaves out the ${words.noun}s below the threshold.`,
    countOf('timeout', 'node_limit') > 0 && (run.kind === 'cluster'
      ? 'An unfinished pair counts as a miss.' : `An unfinished ${words.noun} counts with the best found so far.`),
  ];
  return section('overview', 'Overview', notes.filter(note => note).join(' '), charts);
}

function card({item, query, target}) {
  const values = side => digest.columns
    .flatMap((name, i) => name.startsWith(side) && item.cells[i] ? [valueLine(name.slice(side.length), item.cells[i])] : [])
    .slice(0, VALUES_IN_A_CARD);
  const drawing = (svg, id, side) =>
    element('figure', {}, structure(svg, id), element('figcaption', {}, id, ...values(side)));
  return element('div', {class: 'card'},
    element('p', {}, element('b', {}, item.similarity.toFixed(3)),
      `${counted(item.found, 'bond')} and ${counted(item.size, 'atom')} in common `,
      item.status !== 'optimal' && badge(item.status)),
    drawing(query, item.id, 'query_'), drawing(target, item.target, 'target_'));
}

/** It sorts as numbers if all of its values are. */
function userColumn(name, i) {
  const cell = hit => hit.cells[i] ?? undefined;
  return digest.hits.kept.every(hit => isNumber(cell(hit) ?? '0'))
    ? numberColumn(name, cell, String) : column(name, cell);
}

function hits() {
  if (!hasPairs) return null;
  if (digest.hits.total === 0) return section('hits', 'Best hits', 'No pair reached the threshold.');
  const drawn = run.drawings.length > 0;
  const own = run.kind === 'screen' ? [numberColumn('Common atoms', 'size')] : [
    numberColumn('RMSD (Å)', 'rmsd', fixed(2)),
    ...isRefined ? [] : [column('Mirrored', 'mirrored', mirrored => mirrored ? 'mirrored' : 'no')],
    column('Points', 'points', points => element('details', {}, element('summary', {}, 'pairs'), points)),
  ];
  const note = `By similarity.${drawn ? ' The common substructure is highlighted.' : ''}${excerpt(digest.hits, 'best')}`;
  return section('hits', 'Best hits', note,
    run.notice && element('p', {class: 'notice'}, run.notice),
    drawn && firstOf(run.drawings, FIRST_CARDS, 'cards', card),
    table([...nameColumns, similarityColumn, ...digest.columns.map(userColumn), foundColumn, ...own, statusColumn], digest.hits.kept));
}

function superpositions() {
  const note = 'The query is blue, and the target orange. Drag to turn, scroll to zoom, and drag with the right button to move.';
  return run.scenes.length > 0 && section('superpositions', 'Best superpositions', note, viewer(run.scenes));
}

function largest() {
  const list = run.gallery;
  if (!list || list.total === 0) return null;
  const ofClusters = run.kind === 'cluster';
  const note = ofClusters ? 'Each has its center and the members that are most like it.'
    : `The core is highlighted in some members${list.column ? `, those with the highest ${list.column}` : ''}.`;
  return section('series', ofClusters ? 'Largest clusters' : 'Cores', `${note}${excerpt(list, 'largest')}`,
    run.notice && element('p', {class: 'notice'}, run.notice),
    firstOf(list.kept.filter(({members}) => members.length > 0), FIRST_SERIES, 'stack', one => seriesCard(one, list.column)),
    seriesTable(list, ofClusters));
}

function similarityMap() {
  const {kept, total} = digest.hits;
  const map = run.kind === 'align' && kept.length === total && heatMap(kept, run.options.mode === 'all-against-all');
  return map && section('map', 'Similarity map', 'An empty cell is a pair that was not compared, or is not a hit.', map);
}

function algorithms() {
  const note = 'Higher and further left is better. An unfinished run adds the time at which it was stopped to the total.';
  if (entrants.length === 0) return null;
  return section('algorithms', 'Algorithms', note, solvedChart(entrants, digest.slowest.kept[0].millis), table([
    column('Algorithm', 'name'),
    numberColumn('Solved', 'solved'),
    numberColumn('Unfinished', entrant => entrant.runs - entrant.solved),
    numberColumn('Total time', 'millis', duration),
    numberColumn('Mean time', entrant => entrant.millis / entrant.runs, duration),
  ], [...entrants].sort((a, b) => b.solved - a.solved || a.millis - b.millis)));
}

function times() {
  const {kept, total} = digest.sample;
  const series = isComparison ? ['algorithm', entrants.map(({name}) => name)] : ['status', Object.keys(STATUS_COLORS)];
  const share = hasPairs ? 'similarity' : 'density';
  const note = kept.length < total
    ? `A uniform sample of ${whole(kept.length)} of the ${whole(total)} result rows.`
    : 'A point for each result row.';
  return total > 0 && !run.gallery && section('times', 'Solve time', note, element('div', {class: 'columns'},
    timeChart(kept, 'size', words.size, ...series), timeChart(kept, share, share, ...series)));
}

function slowest() {
  const list = digest.slowest;
  return list.total > 0 && section('slowest', 'Slowest', `By solve time.${excerpt(list, 'slowest')}`,
    table([...itemColumns, foundColumn, numberColumn('Nodes', 'nodes'), timeColumn], list.kept));
}

function unfinished() {
  const list = digest.unfinished;
  const gap = item => item.bound === undefined ? undefined : item.bound - (item.found ?? 0);
  const note = `The optimum lies between what was found and the bound.${excerpt(list, 'with the widest gaps')}`;
  return list.total > 0 && section('unfinished', 'Unfinished', note, table(
    [...itemColumns, foundColumn, numberColumn('Bound', 'bound'), numberColumn('Gap', gap), timeColumn], list.kept));
}

function invalid() {
  const {groups, others} = digest.causes;
  const note = `Grouped by cause.${others > 0 ? ` Not listed: ${counted(others, 'record')} with other causes.` : ''}`;
  return groups.length > 0 && section('invalid', 'Invalid records', note, table([
    column('Cause', 'cause', String, 'long'), numberColumn('Records', 'count'), statusColumn,
    column('Example', 'id'), column('Its message', 'message', String, 'long'),
  ], groups));
}

function inputs(most) {
  const rest = run.inputCount - most;
  return run.inputs.slice(0, most).join(', ') + (rest > 0 ? ` and ${whole(rest)} more` : '');
}

function settings() {
  const entries = [
    ['inputs', inputs(run.inputs.length)],
    ...Object.entries(run.options),
    ['started', run.times.started],
    ['finished', run.times.finished],
  ];
  return section('settings', 'Settings', `cliquemill ${run.version}`,
    element('dl', {}, ...entries.flatMap(([name, value]) => [element('dt', {}, name), element('dd', {}, value)])));
}

const sections = [algorithms, overview, largest, superpositions, hits, similarityMap, times, slowest, unfinished, invalid, settings]
  .map(build => build()).filter(node => node);
document.title = `${words.title} · cliquemill`;
document.querySelector('header').append(
  element('h1', {}, words.title),
  element('p', {}, `cliquemill ${run.command} · ${inputs(2)} · `, element('time', {}, run.times.finished.slice(0, 10))),
  element('nav', {}, ...sections.map(node => element('a', {href: `#${node.id}`}, node.firstChild.textContent))));
document.querySelector('main').append(figures(), ...sections);
