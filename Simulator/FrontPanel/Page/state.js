import { byId, element, setText } from './common.js';
import { get } from './server.js';

const shown = new Map();

/** Rebuilds a list only when its data has changed. */
function showList(id, items, make) {
  const json = JSON.stringify(items);
  if (shown.get(id) !== json) byId(id).replaceChildren(...items.map(make));
  shown.set(id, json);
}

function lamp({ name, level, hertz, rgb, is_driven = true }) {
  const light = element('span', { className: 'lamp' });
  const percent = `${Math.round(level * 100)}%`;
  light.style.setProperty('--level', percent);
  let reading = !is_driven ? 'input' : hertz ? `${percent} ${hertz} Hz` : percent;
  if (name === 'buzzer') reading = hertz ? `${hertz} Hz` : 'silent';
  if (rgb) {
    reading = rgb.map(part => `${Math.round(part * 100)}%`).join(' ');
    light.style.background = `rgb(${reading})`;
  }
  return element('div', { className: 'level' }, light, element('span', {}, name), element('small', {}, reading));
}

function counter(name, count, className = '') {
  return element('div', { className }, element('dt', {}, name.replace('_', ' ')), element('dd', {}, count.toLocaleString('en')));
}

/** Explains a glass that shows nothing, which would otherwise look like a fault. */
function whyBlank(state, board) {
  if (!state.is_panel_plugged) return 'The panel is unplugged.';
  if (state.is_starting) return 'The board is starting, and loses what it is sent.';
  if (state.backlight > 0) return '';
  return board.is_readable_unlit ? 'The light is off.' : 'The light is off, so the glass is black until a host turns it on.';
}

export async function refreshState(board) {
  const state = await get('state');
  setText(byId('baud'), state.baud.toLocaleString('en'));
  setText(byId('text'), state.text?.join('\n') ?? '');
  setText(byId('glass-notice'), whyBlank(state, board));
  setText(byId('save-notice'), state.is_save_pending ? 'Settings are waiting to be saved. A power cycle now loses them.' : '');
  setText(byId('queued'), state.queued_bytes > 0 ? `${state.queued_bytes.toLocaleString('en')} bytes to go` : '');
  byId('unplug').ariaPressed = !state.is_panel_plugged;

  const levels = [{ name: 'backlight', level: state.backlight, rgb: state.backlight_rgb }];
  if ('contrast' in state) levels.push({ name: 'contrast', level: state.contrast });
  showList('levels', [...levels, ...state.outputs], lamp);
  const { lost_bytes, flash_writes, bus_bytes, bus_calls, counters: { saves, ...faults } } = state;
  const problems = { violations: state.violations.length, lost_bytes, ...faults };
  showList('problems', Object.entries(problems), ([name, count]) => counter(name, count, count > 0 ? 'problem' : ''));
  showList('traffic', Object.entries({ saves, flash_writes, bus_bytes, bus_calls }), entry => counter(...entry));
  showList('violations', state.violations, message => element('li', {}, message));
}
