import { get, manifestOf, partsOf, wholeFileOf } from './flash.js';

const byId = id => document.getElementById(id);
const form = byId('choices');
const installButton = document.querySelector('esp-web-install-button');

let catalog;
let selected;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function radio(name, value, text) {
  return element('label', {}, element('input', { type: 'radio', name, value }), element('span', {}, text));
}

function showProblem(error) {
  byId('problem').textContent = `A file of this page could not be loaded (${error.message}). Reload the page to try again.`;
  byId('problem').hidden = false;
  byId('problem').scrollIntoView();
}

// A description reads "BOARD with DISPLAY", and the displays of one board are shown together.
function showBoards() {
  const groups = new Map();
  for (const { name, description } of catalog.boards) {
    const [, board = 'Other boards', display = description] = description.match(/^(.+?) with (?:an? )?(.+?)\.?$/) ?? [];
    groups.set(board, [...groups.get(board) ?? [], radio('board', name, display[0].toUpperCase() + display.slice(1))]);
  }
  for (const [board, cards] of groups) {
    byId('boards').append(element('h3', {}, board), element('div', { className: 'cards' }, ...cards));
  }
}

// Disables the values that are not on offer, and moves the selection off one of them.
function offer(name, values) {
  const inputs = [...form.querySelectorAll(`input[name=${name}]`)];
  inputs.forEach(input => { input.disabled = !values.includes(input.value); });
  const chosen = inputs.find(input => input.checked && !input.disabled) ?? inputs.find(input => !input.disabled);
  chosen.checked = true;
  return chosen.value;
}

function showSizes(layouts) {
  const wanted = byId('size').value;
  const sizes = Object.keys(layouts);
  byId('size').replaceChildren(...sizes.map((size, index) => new Option(
    index === 0 ? `Any other board (laid out for ${size} MB)` : `Set up by nanoff, with ${size} MB`, size, false, size === wanted)));
  return layouts[byId('size').value];
}

function showWiring({ drawing, wires, notes }) {
  byId('drawing').src = drawing;
  byId('wiring').replaceChildren(...wires.map(({ gpio, connects_to, caution }) => element('tr', {},
    element('td', {}, `GPIO${gpio}`),
    element('td', {}, connects_to, element('small', {}, caution)))));
  byId('notes').replaceChildren(...notes.map(note => element('li', {}, note)));
}

function showConfiguration() {
  const { configuration, port } = selected.choice;
  byId('host').hidden = !configuration;
  byId('port').placeholder = port ?? '';
  byId('configuration').textContent = configuration?.replaceAll(port, () => byId('port').value.trim() || port) ?? '';
  byId('copied').textContent = '';
}

function update() {
  const name = offer('board', catalog.boards.map(board => board.name));
  const board = catalog.boards.find(other => other.name === name);
  const use = offer('use', board.choices.map(choice => choice.use));
  const candidates = board.choices.filter(choice => choice.use === use);
  const link = offer('link', candidates.map(choice => choice.link));
  const choice = candidates.find(other => other.link === link);
  const parts = partsOf(showSizes(catalog.layouts[board.chip]), choice);
  selected = { choice, parts, fileName: `nanobackpack-${name}-${use}-${link}.bin` };

  showWiring(board.wiring[link]);
  showConfiguration();
  Object.assign(byId('picture'), { src: choice.picture, alt: `The start screen: ${choice.protocol} at ${choice.baud} baud` });
  byId('baud').textContent = choice.baud.toLocaleString('en');
  byId('command').textContent = `esptool --chip ${board.chip.replace('-', '').toLowerCase()} write-flash 0 ${selected.fileName}`;
  installButton.setAttribute('manifest', URL.createObjectURL(manifestOf(catalog.version, board.chip, parts)));
  history.replaceState(null, '', `?${new URLSearchParams(new FormData(form))}`);
}

async function download() {
  const { parts, fileName } = selected;
  element('a', { href: URL.createObjectURL(await wholeFileOf(parts)), download: fileName }).click();
}

async function copy() {
  try {
    await navigator.clipboard.writeText(byId('configuration').textContent);
    byId('copied').textContent = 'Copied.';
  } catch {
    // The clipboard needs https, and the user's leave.
    getSelection().selectAllChildren(byId('configuration'));
    byId('copied').textContent = 'It is selected: press Ctrl+C.';
  }
}

async function start() {
  // The other files are named by their content, so only this one can be stale.
  catalog = await (await get('catalog.json', { cache: 'no-cache' })).json();
  showBoards();
  byId('hosts').append(...catalog.hosts.map(host => radio('use', host.name, host.title)));
  byId('protocols').append(...catalog.protocols.map(protocol => radio('use', protocol, protocol)));
  byId('version').textContent = `nanoBackpack ${catalog.version}`;
  for (const id of ['project', 'notices']) {
    Object.assign(byId(id), { href: catalog[id] ?? '', hidden: !catalog[id] });
  }

  const asked = new URLSearchParams(location.search);
  form.querySelectorAll('input').forEach(input => { input.checked = asked.get(input.name) === input.value; });
  update();

  form.addEventListener('change', update);
  byId('size').addEventListener('change', update);
  byId('port').addEventListener('input', showConfiguration);
  byId('copy').addEventListener('click', copy);
  byId('download').addEventListener('click', () => download().catch(showProblem));
  byId('by-hand').open = installButton.hasAttribute('install-unsupported');
  document.querySelector('main').hidden = false;
}

start().catch(showProblem);
