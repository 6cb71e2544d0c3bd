import { byId, element, setText } from './common.js';
import { onHold } from './hold.js';
import { post } from './server.js';

const AIM_STEP = 10;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** Makes the glass a touch screen, for the mouse and for an aim that the arrow keys move. */
export function enableTouch({ width, height }) {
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
