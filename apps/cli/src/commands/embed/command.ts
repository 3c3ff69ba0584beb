import { type Command, Option } from 'commander';
import { addExamples } from '../../shell/index.js';

export interface EmbedFlags {
  outputFile?: string;
  outDir?: string;
  codec?: 'base64' | 'hex';
  name?: string;
  mediaType?: string;
}

export default function define(command: Command): void {
  command
    .summary('put files into an XML document')
    .description('Writes a document that holds each file with its name, media type, size and SHA-256.')
    .argument('<file...>', 'files, folders, globs, or - for standard input')
    .option('-o, --output-file <file>', 'write the document here')
    .addOption(new Option('--out-dir <dir>', 'write payloads.xml into this folder').conflicts('outputFile'))
    .addOption(new Option('--codec <name>', 'how bytes are written (default: base64)').choices(['base64', 'hex']))
    .option('--name <name>', 'the name to store, for a single file')
    .option('--media-type <type>', "default: by each file's extension")
    .action(async (patterns: string[], flags: EmbedFlags) => (await import('./run.js')).run(patterns, flags));
  addExamples(command, [
    ['xylem embed invoice.pdf scans/ -o parcel.xml', 'Pack a file and a folder; xylem extract unpacks them'],
  ]);
}
