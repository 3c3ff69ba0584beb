// The files of the workbench, and the only resolver that any job gets: it knows these files and nothing else.
import { type Resolver, resolveUrl, XmlError } from '@xylem/base';

export interface NamedText {
  /** A file name, with `/` between folders. */
  name: string;
  text: string;
}

const ROOT = 'workbench://files/';

export const urlOf = (name: string): URL => new URL(ROOT + name.split('/').map(encodeURIComponent).join('/'));

export const baseName = (name: string): string => name.slice(name.lastIndexOf('/') + 1);

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Puts names in place of the URLs in a message. */
export const withNames = (text: string): string =>
  text.replace(/workbench:\/\/files\/([^\s"]*)/g, (_, path: string) => decoded(path));

export function resolverOf(files: readonly NamedText[]): Resolver {
  return {
    resolve({ href, base }) {
      if (!href) return undefined;
      const name = withNames(resolveUrl(href, base ?? ROOT));
      // A file picker tells no folders, and nothing is fetched, so then a file's own name stands for it.
      const namesakes = files.filter(
        (file) => (URL.canParse(name) ? baseName(file.name) : file.name) === baseName(name),
      );
      const found = files.find((file) => file.name === name) ?? (namesakes.length === 1 ? namesakes[0] : undefined);
      // A schema that imports its namesake from another folder does not mean itself.
      if (found && (found.name === name || urlOf(found.name).href !== base)) {
        return { url: urlOf(found.name).href, content: found.text };
      }
      throw new XmlError('unavailable', {
        code: 'not-in-workbench',
        message: `"${name}" is not among the files of the workbench`,
        hint: 'Add it with "Add files". The workbench reads nothing else from the disk or the network.',
      });
    },
  };
}
