export const byId = id => document.getElementById(id);

/** Makes an element. Strings among the children become text nodes, so nothing from the device is ever markup. */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Leaves equal text alone, so that a selection survives and a screen reader stays quiet. */
export function setText(target, text) {
  if (target.textContent !== text) target.textContent = text;
}

export const showError = message => setText(byId('error'), message);
