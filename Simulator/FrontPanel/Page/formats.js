const ESCAPES = { r: '\r', n: '\n', '\\': '\\' };

const hexPair = byte => byte.toString(16).toUpperCase().padStart(2, '0');

function parseCharacter(character, isUtf8) {
  if (isUtf8) return [...new TextEncoder().encode(character)];
  if (character.codePointAt(0) > 0xFF) throw new Error(`"${character}" is not one byte. Give its code as \\xNN.`);
  return character.codePointAt(0);
}

function parseText(text, isUtf8) {
  return [...text.matchAll(/\\x([0-9a-fA-F]{2})|\\(.?)|./gu)].flatMap(([whole, hex, letter]) => {
    if (hex) return parseInt(hex, 16);
    if (letter === undefined) return parseCharacter(whole, isUtf8);
    if (letter in ESCAPES) return ESCAPES[letter].charCodeAt(0);
    throw new Error(`"${whole}" is not an escape. For a backslash, type two.`);
  });
}

function parseHex(word) {
  const digits = word.replace(/^0x/i, '');
  if (!/^([0-9a-f]{2})+$/i.test(digits)) throw new Error(`"${word}" is not pairs of hex digits.`);
  return digits.match(/../g).map(pair => parseInt(pair, 16));
}

function parseDecimal(word) {
  if (!/^\d+$/.test(word) || Number(word) > 0xFF) throw new Error(`"${word}" is not a number from 0 to 255.`);
  return Number(word);
}

/** Spells words as words, and all else as codes, so that an argument does not pass for a letter. */
function spellParts(bytes, spellWord, spellByte) {
  return [...String.fromCharCode(...bytes).matchAll(/([A-Za-z]{4,})|./gs)]
    .map(([character, word]) => word ? spellWord(word) : spellByte(character.charCodeAt(0)));
}

const spellText = bytes => spellParts(bytes, String, byte => `\\x${hexPair(byte)}`).join('');

/** Makes a format of numbers, parted by spaces or commas, among which text stands in quotes. */
function numberFormat(hint, parseWord, spellByte) {
  const parse = (text, isUtf8) => [...text.matchAll(/"([^"]*)"|[^\s,]+/g)]
    .flatMap(([word, quoted]) => quoted === undefined ? parseWord(word) : parseText(quoted, isUtf8));
  return { hint, parse, spell: bytes => spellParts(bytes, word => `"${word}"`, spellByte).join(' ') };
}

/** The ways to write bytes. parse(text, isUtf8) throws the reason if it cannot read the text, and spell(bytes) is its inverse. */
export const FORMATS = {
  text: { hint: 'Text, with \\xFE for any byte, and \\r, \\n and \\\\.', parse: parseText, spell: spellText },
  decimal: numberFormat('Numbers and quoted text, such as 254 88 "Hello".', parseDecimal, String),
  hex: numberFormat('Pairs of digits and quoted text, such as FE 58 "Hello".', parseHex, hexPair),
};
