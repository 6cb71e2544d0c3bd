import { byId, post, showError } from './common.js';

const ESCAPES = { r: '\r', n: '\n', '\\': '\\' };

function parseHex(text) {
  const words = text.split(/[\s,]+/).filter(Boolean).map(word => word.replace(/^0x/i, ''));
  const wrong = words.find(word => !/^([0-9a-f]{2})+$/i.test(word));
  if (wrong !== undefined) throw new Error(`"${wrong}" is not pairs of hex digits.`);
  return words.flatMap(word => word.match(/../g)).map(pair => parseInt(pair, 16));
}

function parseText(text) {
  const plain = text.replace(/\\(?:x([0-9a-fA-F]{2})|(.?))/g, (escape, hex, letter) => {
    if (hex) return String.fromCharCode(parseInt(hex, 16));
    if (letter in ESCAPES) return ESCAPES[letter];
    throw new Error(`"${escape}" is not an escape. For a backslash, type two.`);
  });
  return [...plain].map(character => {
    if (character.codePointAt(0) > 0xFF) throw new Error(`"${character}" is not one byte. Give its code as \\xNN.`);
    return character.codePointAt(0);
  });
}

export function enableSending() {
  byId('send').addEventListener('submit', event => {
    event.preventDefault();
    try {
      const parse = byId('format').value === 'hex' ? parseHex : parseText;
      post('send', Uint8Array.from(parse(byId('message').value)));
      byId('message').select();
    } catch (error) {
      showError(error.message);
    }
  });
}
