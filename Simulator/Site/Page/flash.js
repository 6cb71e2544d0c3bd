// What is written to the board. The tool cuts its one file in three, since only the middle differs between choices.

export function partsOf(layout, choice) {
  return [
    { path: layout.head, offset: 0 },
    { path: choice.text, offset: layout.text_offset },
    { path: layout.tail, offset: layout.tail_offset },
  ];
}

export function manifestOf(version, chip, parts) {
  const manifest = {
    name: 'nanoBackpack',
    version,
    // Without this, ESP Web Tools erases the whole chip, and the settings with it.
    new_install_prompt_erase: true,
    // Otherwise it greets the board in the Improv protocol, which running firmware would take for a host's commands.
    new_install_improv_wait_time: 0,
    builds: [{ chipFamily: chip, parts }],
  };
  return new Blob([JSON.stringify(manifest)], { type: 'application/json' });
}

export async function get(path, options) {
  const response = await fetch(path, options);
  if (!response.ok) {
    throw new Error(`${path}: status ${response.status}`);
  }
  return response;
}

export async function wholeFileOf(parts) {
  const pieces = await Promise.all(parts.map(async part => (await get(part.path)).blob()));
  return new Blob(pieces, { type: 'application/octet-stream' });
}
