import { byId, element, post, setText } from './common.js';

const AIM_STEP = 10;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const isPressKey = event => event.key === ' ' || event.key === 'Enter';

/** Calls change(true) while the mouse, Space or Enter holds the target, and change(false) after. */
function onHold(target, change) {
  let isDown = false;
  const set = down => {
    if (down !== isDown) change(isDown = down);
  };
  target.addEventListener('pointerdown', event => {
    if (event.button !== 0) return;
    target.setPointerCapture(event.pointerId);
    set(true);
  });
  for (const type of ['keydown', 'keyup']) {
    target.addEventListener(type, event => {
      if (!isPressKey(event)) return;
      event.preventDefault();
      set(type === 'keydown');
    });
  }
  for (const type of ['pointerup', 'pointercancel', 'blur']) target.addEventListener(type, () => set(false));
  addEventListener('pagehide', () => set(false));
}

function switchButton({ name, label, row, column }) {
  const button = element('button', { type: 'button', id: name, title: name, ariaLabel: name }, label);
  button.style.gridArea = `${row + 1} / ${column + 1}`;
  onHold(button, down => {
    button.classList.toggle('down', down);
    post(`switches/${name}/${down ? 'down' : 'up'}`);
  });
  // Assistive technology clicks without holding.
  button.addEventListener('click', event => event.detail === 0 && post(`switches/${name}/press`));
  return button;
}

function turnButton(label, ariaLabel, steps, column) {
  const button = element('button', { type: 'button', ariaLabel, onclick: () => post(`encoder?steps=${steps}`) }, label);
  button.style.gridArea = `1 / ${column}`;
  return button;
}

function slider({ name, level }) {
  const input = element('input', { type: 'range', id: name, min: 0, max: 1, step: 0.01 });
  input.value = level;
  input.addEventListener('input', () => post(`analog/${name}?level=${input.value}`));
  return element('label', {}, name, input);
}

function enableTouch({ width, height }) {
  const glass = byId('glass');
  const aim = element('div', { id: 'aim' });
  const clamp = (value, size) => Math.min(size - 1, Math.max(0, Math.floor(value)));
  let x = width / 2, y = height / 2, isDown = false;

  function moveTo(newX, newY) {
    [x, y] = [clamp(newX, width), clamp(newY, height)];
    aim.style.left = `${glass.offsetLeft + (x + 0.5) * glass.clientWidth / width}px`;
    aim.style.top = `${glass.offsetTop + (y + 0.5) * glass.clientHeight / height}px`;
    setText(byId('pen'), `${x}, ${y}`);
    if (isDown) post(`touch/down?x=${x}&y=${y}`);
  }

  const follow = event => moveTo(event.offsetX * width / glass.clientWidth, event.offsetY * height / glass.clientHeight);
  glass.addEventListener('pointerdown', follow);
  glass.addEventListener('pointermove', follow);
  glass.addEventListener('focus', () => moveTo(x, y));
  glass.addEventListener('keydown', event => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const step = event.shiftKey ? 1 : AIM_STEP;
    moveTo(x + arrow[0] * step, y + arrow[1] * step);
  });
  onHold(glass, down => {
    isDown = down;
    post(down ? `touch/down?x=${x}&y=${y}` : 'touch/up');
  });
  Object.assign(glass, { tabIndex: 0, role: 'application', ariaLabel: 'Touch screen' }).after(aim);
  byId('touch-hint').hidden = false;
}

/** Adds the controls that the board file wires up. */
export function buildControls(board) {
  const groups = new Map();
  const group = title => {
    if (!groups.has(title)) groups.set(title, element('fieldset', {}, element('legend', {}, title)));
    return groups.get(title);
  };

  if (board.has_encoder) group('Encoder').append(turnButton('↺', 'Turn anticlockwise', -1, 1));
  for (const control of board.switches) {
    (control.group ? group(control.group) : byId('system')).append(switchButton(control));
  }
  if (board.has_encoder) group('Encoder').append(turnButton('↻', 'Turn clockwise', 1, 3));
  for (const input of board.analog) {
    group('Analog').append(slider(input));
    group('Analog').className = 'stack';
  }
  if (board.touch) enableTouch(board.touch);
  byId('controls').append(...groups.values());
  byId('power').addEventListener('click', () => post('power-cycle'));
}
