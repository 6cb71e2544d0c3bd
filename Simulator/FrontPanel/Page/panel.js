import { byId, setText } from './common.js';
import { buildControls, disableControls } from './controls.js';
import { refreshGlass } from './glass.js';
import { enableSending } from './send.js';
import { get } from './server.js';
import { refreshState } from './state.js';
import { enableTrace, refreshTrace } from './trace.js';

const REFRESH_MS = 100;
const RETRY_MS = 1000;
const PATIENCE_MS = 2000;

const sleep = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));

function showStatus(status) {
  setText(byId('status'), status);
  document.body.classList.toggle('live', status === 'Live');
}

function build(board) {
  document.title = `${board.name} - nanoBackpack`;
  setText(byId('board'), board.name);
  setText(byId('protocol'), board.protocol);
  setText(byId('port'), board.port);
  buildControls(board);
  enableSending(board);
  enableTrace();
}

async function refresh(board) {
  // A suspended simulator neither answers nor refuses. It may go on, so the requests are left waiting.
  const watchdog = setTimeout(() => showStatus('Not responding'), PATIENCE_MS);
  await Promise.all([refreshState(board), refreshGlass(), refreshTrace()]).finally(() => clearTimeout(watchdog));
  showStatus('Live');
}

try {
  const board = await get('board');
  build(board);
  for (;;) {
    await refresh(board);
    await sleep(REFRESH_MS);
    // A hidden tab gets no frames, so it costs the simulator nothing.
    await new Promise(requestAnimationFrame);
  }
} catch {
  // Whatever next answers here may be another board, so start afresh.
  showStatus('Not running');
  disableControls();
  do await sleep(RETRY_MS); while (!await fetch('board').catch(() => false));
  location.reload();
}
