import { type Command, Option } from 'commander';
import { addExamples, addReadingFlags, pairs, type ReadingFlags } from '../../shell/index.js';

export interface ExtractFlags extends ReadingFlags {
  outputFile?: string;
  outDir?: string;
  overwrite?: boolean;
  path?: string;
  ns?: Record<string, string>;
  codec?: 'base64' | 'hex';
  nameAttribute?: string;
}

export default function define(command: Command): void {
  command
    .summary('save the files embedded in a document')
    .description('Saves what xylem embed packed, or with --path the binary data of any document, and lists the files.')
    .argument('<input>', 'a file, or - for standard input')
    .option('--out-dir <dir>', 'the folder to write into (default: the working folder)')
    .addOption(
      new Option('-o, --output-file <file>', 'write the only payload here, or - for standard output').conflicts(
        'outDir',
      ),
    )
    .option('--overwrite', 'replace files that exist in the folder')
    .option('--path <path>', 'the elements whose text is the data, such as Attachment/*')
    .option('--ns <prefix=uri>', 'a namespace for the path (repeatable)', pairs)
    .addOption(
      new Option('--codec <name>', 'how those elements are written (default: base64)').choices(['base64', 'hex']),
    )
    .option('--name-attribute <name>', 'their attribute with the file name (default: filename or name)')
    .action(async (pattern: string, flags: ExtractFlags) => (await import('./run.js')).run(pattern, flags));
  addReadingFlags(command);
  addExamples(command, [
    ['xylem extract parcel.xml --out-dir parcel', 'Unpack, checking each checksum'],
    ['xylem extract invoice.xml --path EmbeddedDocumentBinaryObject', 'Save the attachments of a UBL invoice'],
  ]);
}
