'use strict';

/** Children that are strings become text nodes. Nothing on this page is ever parsed as markup. */
function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, value);
  }
  node.append(...children.filter(child => child));
  return node;
}

const whole = number => number.toLocaleString('en-US');
const fixed = digits => number => number.toFixed(digits);
const rounded = number => number.toLocaleString('en-US', {maximumSignificantDigits: 3});
const sum = numbers => numbers.reduce((total, number) => total + number, 0);
const counted = (count, noun) => `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;
const badge = status => element('span', {class: `status ${status}`}, status);
const nameOf = item => item.target === undefined ? item.id : `${item.id} / ${item.target}`;

function duration(millis) {
  if (millis < 1000) return `${rounded(millis)} ms`;
  if (millis < 120e3) return `${rounded(millis / 1000)} s`;
  return millis < 7200e3 ? `${rounded(millis / 60e3)} min` : `${rounded(millis / 3600e3)} h`;
}
