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

export async function request(path, options) {
  const response = await fetch(path, options);
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export const get = async path => (await request(path)).json();

let lastPost = Promise.resolve();

/** Posts in order: a release must not overtake its press. */
export function post(path, body) {
  showError('');
  lastPost = lastPost
    .then(() => request(path, { method: 'POST', body, keepalive: !body }))
    .catch(error => showError(error.message));
}
