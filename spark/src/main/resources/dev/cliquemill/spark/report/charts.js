const STATUS_COLORS = {
  optimal: '#1f7f9f', refined: '#3f9b62', below_threshold: '#a3b2c0', timeout: '#eb9b1e', node_limit: '#b9770e',
  invalid: '#cf4a40', too_large: '#8e4585',
};
const SERIES_COLORS = ['#1f7f9f', '#eb9b1e', '#cf4a40', '#3f9b62', '#8e4585', '#5b6b7b', '#d976b0'];
const SERIES_DASHES = [[], [7, 4], [2, 3]];
const MOST_BARS = 50;
const SHORTEST_MILLIS = 0.001;

Chart.defaults.animation = false;
Chart.defaults.maintainAspectRatio = false;
Chart.defaults.locale = 'en-US';
Chart.defaults.color = '#5b6b7b';
Chart.defaults.borderColor = '#e9edf1';
Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;

/** A chart takes its size from the page, so it is drawn once the running script has put the figure there. */
function chart(title, type, data, options, size = '') {
  const canvas = element('canvas', {role: 'img', 'aria-label': title});
  queueMicrotask(() => new Chart(canvas, {type, data, options}));
  return element('figure', {}, element('h3', {}, title), element('div', {class: `plot ${size}`}, canvas));
}

const axis = (text, rest) => ({title: {display: true, text}, ...rest});
const compact = number => number.toLocaleString('en-US', {notation: 'compact', maximumSignificantDigits: 3});
const countAxis = text => axis(text, {beginAtZero: true, ticks: {precision: 0, callback: compact}});
const legend = display => ({display, position: 'bottom', labels: {usePointStyle: true, boxHeight: 7}});

/** Spans whole decades, with a tick at each. */
function logAxis(text, values, format) {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(low + 1, Math.ceil(Math.log10(Math.max(...values))));
  return axis(text, {
    type: 'logarithmic', min: 10 ** low, max: 10 ** high, ticks: {callback: format},
    afterBuildTicks: scale => {
      scale.ticks = Array.from({length: high - low + 1}, (_, i) => ({value: 10 ** (low + i)}));
    },
  });
}

const timeAxis = (text, values) => logAxis(text, values, t => t < 1000 ? duration(t) : `${rounded(t / 1000)} s`);

function statusChart(counts, noun) {
  const statuses = Object.keys(STATUS_COLORS).filter(status => counts[status] > 0);
  return chart('Status', 'bar', {
    labels: statuses.map(status => [status, whole(counts[status])]),
    datasets: [{
      data: statuses.map(status => counts[status]),
      backgroundColor: statuses.map(status => STATUS_COLORS[status]),
      maxBarThickness: 34, minBarLength: 3, borderRadius: 3,
    }],
  }, {indexAxis: 'y', plugins: {legend: legend(false)}, scales: {x: countAxis(`${noun}s`), y: {grid: {display: false}}}});
}

/** The distribution's keys are sizes, or similarities in percent. */
function histogram(distribution, {title, axis: text, noun, inPercent}) {
  const values = Object.keys(distribution).map(Number);
  const [least, most] = [values[0], values.at(-1)];
  const width = Math.ceil((most - least + 1) / MOST_BARS);
  const counts = Array(Math.floor((most - least) / width) + 1).fill(0);
  values.forEach(value => counts[Math.floor((value - least) / width)] += distribution[value]);
  const labels = counts.map((_, i) => {
    const from = least + i * width;
    if (inPercent) return (from / 100).toFixed(2);
    return width === 1 ? whole(from) : `${whole(from)}–${whole(from + width - 1)}`;
  });
  return chart(title, 'bar', {
    labels,
    datasets: [{
      data: counts, backgroundColor: SERIES_COLORS[0], categoryPercentage: 0.95, maxBarThickness: 48,
    }],
  }, {
    plugins: {legend: legend(false)},
    scales: {
      x: axis(text, {grid: {display: false}, ticks: {maxRotation: 0, autoSkipPadding: 16}}),
      y: countAxis(`${noun}s`),
    },
  });
}

/** Solve time against one property of the items, with a series for each value of another. */
function timeChart(items, property, text, seriesBy, seriesNames) {
  const points = items.filter(item => item[property] !== undefined)
    .map(item => ({x: item[property], y: Math.max(item.millis, SHORTEST_MILLIS), item}));
  if (points.length === 0) return null;
  const datasets = seriesNames.map((name, i) => {
    const color = STATUS_COLORS[name] ?? SERIES_COLORS[i % SERIES_COLORS.length];
    return {
      label: name, data: points.filter(point => point.item[seriesBy] === name), clip: false,
      backgroundColor: `${color}a0`, borderWidth: 0, pointRadius: points.length > 500 ? 2.2 : 3.5,
    };
  }).filter(dataset => dataset.data.length > 0);
  const xs = points.map(point => point.x);
  const spansDecades = property === 'size' && Math.min(...xs) > 0 && Math.max(...xs) > 30 * Math.min(...xs);
  const describe = ({raw}) => `${nameOf(raw.item)}: ${duration(raw.item.millis)}, ${text} ${rounded(raw.x)}`;
  return chart(`Against ${text}`, 'scatter', {datasets}, {
    plugins: {legend: legend(datasets.length > 1), tooltip: {callbacks: {label: describe}}},
    scales: {
      x: spansDecades ? logAxis(text, xs, whole) : axis(text),
      y: timeAxis('solve time', points.map(point => point.y)),
    },
  });
}

/** The curves end with the longest run: nothing is known about longer times. */
function solvedChart(entrants, longestMillis) {
  const times = entrants.flatMap(entrant => entrant.curve.map(step => step.millis));
  if (times.length === 0) return null;
  const end = Math.max(longestMillis, ...times);
  const x = timeAxis('time allowed for each graph', [...times, end]);
  const datasets = entrants.map(({name, curve, solved}, i) => ({
    label: name,
    data: [{x: x.min, y: 0}, ...curve.map(step => ({x: step.millis, y: step.solved})), {x: end, y: solved}],
    showLine: true, clip: false, stepped: 'before', pointRadius: 0, pointHitRadius: 8, borderWidth: 2,
    borderColor: SERIES_COLORS[i % SERIES_COLORS.length],
    backgroundColor: SERIES_COLORS[i % SERIES_COLORS.length],
    borderDash: SERIES_DASHES[Math.floor(i / SERIES_COLORS.length) % SERIES_DASHES.length],
  }));
  const describe = ({dataset, raw}) => `${dataset.label}: ${whole(raw.y)} within ${duration(raw.x)}`;
  return chart('Graphs solved against time', 'scatter', {datasets}, {
    plugins: {legend: legend(true), tooltip: {callbacks: {label: describe}}},
    scales: {x, y: countAxis('graphs solved')},
  }, 'tall');
}
