import { byId, element, setText, showError } from './common.js';
import { FORMATS } from './formats.js';
import { sendBytes } from './server.js';

const format = () => FORMATS[byId('format').value];

const showHint = () => setText(byId('send-hint'), format().hint);

/** An example goes by way of the field, where it stays to be read and changed. */
function exampleButton({ name, bytes }) {
  const onclick = () => {
    byId('message').value = format().spell(bytes.match(/../g).map(pair => parseInt(pair, 16)));
    byId('send').requestSubmit();
  };
  return element('button', { type: 'button', onclick }, name);
}

export function enableSending(board) {
  if (!board.takes_plain_text) setText(byId('text-notice'), `${board.protocol} takes no plain text. Start from an example.`);
  byId('examples').append(...board.examples.map(exampleButton));
  showHint();
  byId('format').addEventListener('change', showHint);
  byId('send').addEventListener('submit', event => {
    event.preventDefault();
    try {
      sendBytes(Uint8Array.from(format().parse(byId('message').value, board.is_utf8)));
      byId('message').select();
    } catch (error) {
      showError(error.message);
    }
  });
}
