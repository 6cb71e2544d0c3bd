import { showError } from './common.js';

let boardId;

/** Fails if another board answers than the first, since the page was built for that one. */
export async function request(path, options) {
  const response = await fetch(path, options);
  boardId ??= response.headers.get('Board-Id');
  if (response.headers.get('Board-Id') !== boardId) throw new Error('Another board is running.');
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export const get = async path => (await request(path)).json();

let lastControl = Promise.resolve();
let lastSend = Promise.resolve();

function postAfter(earlier, path, body) {
  showError('');
  return earlier
    .then(() => request(path, { method: 'POST', body, keepalive: !body }))
    .catch(error => showError(error.message));
}

/** Works a control. Controls keep their order, because a release must not overtake its press. */
export function post(path) {
  lastControl = postAfter(lastControl, path);
}

/** Sends bytes after all that came before. They may take minutes on the wire, so no control waits for them. */
export function sendBytes(bytes) {
  lastSend = postAfter(Promise.all([lastControl, lastSend]), 'send', bytes);
}
