const shortcuts = new AbortController();

const isPressKey = event => event.key === ' ' || event.key === 'Enter';

/** A field needs every key. A slider and the trace need only the arrows. */
function isClaimed(event) {
  const claimants = event.key.startsWith('Arrow') ? '#message, select, [type=range], #trace-view' : '#message, select';
  return event.defaultPrevented || event.ctrlKey || event.altKey || event.metaKey || event.target.matches(claimants);
}

export const stopShortcuts = () => shortcuts.abort();

/** Calls act(true) as the key goes down or repeats, and act(false) as it comes up, unless a field or a modifier claims it. */
export function onShortcut(key, act) {
  addEventListener('keydown', event => {
    if (event.key.toLowerCase() !== key.toLowerCase() || isClaimed(event)) return;
    event.preventDefault();
    act(true);

    // By its place on the keyboard, since letting go of Shift first would change its name.
    const held = new AbortController();
    const release = () => {
      held.abort();
      act(false);
    };
    addEventListener('keyup', up => up.code === event.code && release(), { signal: held.signal });
    addEventListener('blur', release, { signal: held.signal });
  }, { signal: shortcuts.signal });
}

/** Calls change(true) while the mouse, Space, Enter or a shortcut holds the target, and change(false) after. */
export function onHold(target, change, shortcut) {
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
  if (shortcut) onShortcut(shortcut, set);
}
