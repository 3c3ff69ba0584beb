import { cannotWrite } from './writer/escape.js';

export async function openFile(url: URL): Promise<never> {
  throw cannotWrite('no-file-system', `Cannot write "${url}": there is no file system here`, 'Write to a stream.');
}

export function legacyCodec(): undefined {
  return undefined;
}

export function isRegularFile(): boolean {
  return false;
}
