import { byId, element } from './common.js';
import { onHold, onShortcut, stopShortcuts } from './hold.js';
import { post } from './server.js';
import { enableTouch } from './touch.js';

const SHORTCUTS = { up: 'ArrowUp', down: 'ArrowDown', left: 'ArrowLeft', right: 'ArrowRight', centre: 'C', encoder: 'E' };
const HINTS = { Keys: 'digits', Navigation: 'arrows, C', Encoder: 'wheel, - E +' };

// A touchpad scrolls in many small events, which would queue more steps than the encoder can make.
const WHEEL_MS = 60;

function switchButton({ name, label, row, column }) {
  const shortcut = SHORTCUTS[name] ?? /^key-(\d)$/.exec(name)?.[1];
  const button = element('button', { type: 'button', id: name, title: name, ariaLabel: name, ariaKeyShortcuts: shortcut }, label);
  button.style.gridArea = `${row + 1} / ${column + 1}`;
  onHold(button, down => {
    button.classList.toggle('down', down);
    post(`switches/${name}/${down ? 'down' : 'up'}`);
  }, shortcut);
  // Assistive technology clicks without holding.
  button.addEventListener('click', event => event.detail === 0 && post(`switches/${name}/press`));
  return button;
}

const turn = steps => post(`encoder?steps=${steps}`);

function turnButton(label, ariaLabel, shortcut, steps) {
  const button = element('button', { type: 'button', ariaLabel, ariaKeyShortcuts: shortcut, onclick: () => turn(steps) }, label);
  button.style.gridArea = `1 / ${2 + steps}`;
  onShortcut(shortcut, down => down && turn(steps));
  return button;
}

function addEncoder(group) {
  group.firstChild.after(turnButton('↺', 'Turn anticlockwise', '-', -1));
  group.append(turnButton('↻', 'Turn clockwise', '+', 1));
  let lastTurn = 0;
  group.addEventListener('wheel', event => {
    event.preventDefault();
    if (event.deltaY === 0 || event.timeStamp - lastTurn < WHEEL_MS) return;
    lastTurn = event.timeStamp;
    turn(-Math.sign(event.deltaY));
  });
}

function slider({ name, level }) {
  const input = element('input', { type: 'range', id: name, min: 0, max: 1, step: 0.01 });
  input.value = level;
  input.addEventListener('input', () => post(`analog/${name}?level=${input.value}`));
  return element('label', {}, name, input);
}

function unplugButton() {
  const button = element('button', { type: 'button', id: 'unplug' }, 'Unplug panel');
  button.addEventListener('click', () => post(button.ariaPressed === 'true' ? 'panel/plug' : 'panel/unplug'));
  return button;
}

/** Adds the controls that the board file wires up. */
export function buildControls(board) {
  const groups = new Map();
  const group = title => {
    const hint = element('small', {}, HINTS[title] ?? '');
    if (!groups.has(title)) groups.set(title, element('fieldset', {}, element('legend', {}, title, hint)));
    return groups.get(title);
  };

  for (const control of board.switches) group(control.group).append(switchButton(control));
  if (board.has_encoder) addEncoder(group('Encoder'));
  for (const input of board.analog) {
    group('Analogue').append(slider(input));
    group('Analogue').className = 'stack';
  }
  if (board.touch) enableTouch(board.touch);

  const system = group('Board');
  groups.delete('Board');
  system.append(element('button', { type: 'button', id: 'power', onclick: () => post('power-cycle') }, 'Power cycle'), unplugButton());
  byId('controls').append(...groups.values(), system);
  byId('boot-hint').hidden = !byId('boot');
}

/** Turns off all that would talk to the board. The trace can still be read. */
export function disableControls() {
  for (const control of document.querySelectorAll(':is(#controls, #send-card) :is(button, input, select)')) control.disabled = true;
  byId('glass').inert = true;
  stopShortcuts();
}
