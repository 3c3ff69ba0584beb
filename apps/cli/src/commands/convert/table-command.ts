import { type Command, Option } from 'commander';
import { collect, integer } from '../../shell/index.js';

export interface TableFlags {
  column?: string[];
  mapping?: string;
  saveMapping?: string;
  delimiter?: string;
  decimal?: '.' | ',';
  dateOrder?: 'dmy' | 'mdy';
  headerRow?: number;
  sheet?: string;
  bom?: boolean;
  guardFormulas?: boolean;
}

export function addTableFlags(command: Command): void {
  command
    .optionsGroup('CSV and XLSX:')
    .option('--column <name=xpath>', 'a column, by an XPath from the record (repeatable; default: all values)', collect)
    .option('--mapping <file>', 'records and columns from a saved mapping, in either direction')
    .option('--save-mapping <file>', 'save the records and columns that were used')
    .option('--delimiter <character>', 'between CSV fields, or "tab" (default: a comma; detected on reading)')
    .addOption(new Option('--decimal <mark>', 'the decimal mark in numeric columns').choices(['.', ',']))
    .addOption(new Option('--date-order <order>', 'how to read a date such as 01/02/2024').choices(['dmy', 'mdy']))
    .option('--header-row <n>', 'the row that names the columns (default: detected)', integer(1))
    .option('--sheet <name>', 'the worksheet to read or write')
    .option('--bom', 'start CSV with a byte order mark, as Excel needs')
    .option('--no-guard-formulas', 'write text such as =1+1 to CSV without an apostrophe in front');
}
