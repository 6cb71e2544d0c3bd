import { byId } from './common.js';
import { request } from './server.js';

const MARGINS = 56;

let shownTag;

export async function refreshGlass() {
  const response = await request('screen.png?lit=1', { cache: 'no-cache' });
  const picture = await response.blob();
  const glass = byId('glass');
  if (response.headers.get('ETag') !== shownTag) {
    const bitmap = await createImageBitmap(picture);
    [glass.width, glass.height] = [bitmap.width, bitmap.height];
    glass.getContext('2d').drawImage(bitmap, 0, 0);
    bitmap.close();
    shownTag = response.headers.get('ETag');
  }

  // A whole-number scale keeps every dot the same size.
  const room = byId('device').clientWidth - MARGINS;
  glass.style.width = `${glass.width * Math.max(1, Math.floor(room / glass.width))}px`;
  glass.classList.toggle('shrunk', room < glass.width);
}
