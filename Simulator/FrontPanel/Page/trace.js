import { byId, element } from './common.js';
import { get } from './server.js';

const ROWS_KEPT = 1000;
const END_TOLERANCE = 8;

// Problems have a list of their own, so that no amount of good traffic pushes them out.
const everything = { query: 'problems=0', lastId: 0, rows: [] };
const problems = { query: 'problems=1', lastId: 0, rows: [] };
const shownList = () => byId('problems-only').checked ? problems : everything;

const view = byId('trace-view');
let isFollowing = true;
let lastTop = 0;

function follow() {
  if (isFollowing) view.scrollTop = view.scrollHeight;
  lastTop = view.scrollTop;
}

/** Only scrolling up stops the following. The end also leaves the view when the view shrinks, which is not the reader's doing. */
function noteScroll() {
  const isAtEnd = view.scrollHeight - view.scrollTop - view.clientHeight < END_TOLERANCE;
  isFollowing = isAtEnd || (isFollowing && view.scrollTop >= lastTop);
  lastTop = view.scrollTop;
}

function rowOf(entry) {
  const [seconds, label, detail] = [entry.seconds.toFixed(3), entry.label, entry.detail].map(text => element('td', {}, text));
  if (entry.reason) detail.append(element('p', { className: 'reason' }, entry.reason));
  return element('tr', { className: entry.is_problem ? 'problem' : entry.kind }, seconds, label, detail);
}

/** Fetches a list's new entries, and returns whether there were any. */
async function extend(list) {
  const entries = await get(`trace?after=${list.lastId}&${list.query}`);
  if (entries.length === 0) return false;
  list.lastId = entries.at(-1).id;
  const added = entries.slice(-ROWS_KEPT).map(rowOf);
  list.rows.push(...added);
  for (const row of list.rows.splice(0, list.rows.length - ROWS_KEPT)) row.remove();
  if (list === shownList()) byId('trace').append(...added);
  follow();
  return true;
}

function showAfresh() {
  byId('trace').replaceChildren(...shownList().rows);
  isFollowing = true;
  follow();
}

export async function refreshTrace() {
  if (!byId('pause').checked && await extend(everything)) await extend(problems);
}

export function enableTrace() {
  view.addEventListener('scroll', noteScroll);
  new ResizeObserver(follow).observe(view);
  byId('problems-only').addEventListener('change', showAfresh);
  byId('clear-trace').addEventListener('click', () => {
    everything.rows = [];
    problems.rows = [];
    showAfresh();
  });
}
