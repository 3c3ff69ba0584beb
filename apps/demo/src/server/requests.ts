// Reads the bodies of requests, refusing those of another shape.
import type { EncodeRequest, ExportRequest, TransformRequest } from '../shared/api.js';
import type { NamedText } from '../shared/files.js';
import { Refusal } from './http.js';

const isString = (value: unknown): boolean => typeof value === 'string';
const isFile = (file: NamedText): boolean => isString(file.name) && isString(file.text);

function read<T>(json: string, fits: (value: T) => boolean): T {
  try {
    const value = JSON.parse(json);
    if (fits(value)) return value;
  } catch {
    // Not JSON, or a member is missing.
  }
  throw new Refusal(400, 'The request is not one that the workbench makes');
}

export const transformRequest = (json: string): TransformRequest =>
  read(
    json,
    ({ document, stylesheet, files, params }: TransformRequest) =>
      [document, ...files].every(isFile) &&
      files.some((file) => file.name === stylesheet) &&
      params.every(([name, value]) => isString(name) && isString(value)),
  );

export const exportRequest = (json: string): ExportRequest =>
  read(
    json,
    ({ table, columnsAs, xsd, nest }: ExportRequest) =>
      isString(table ?? '') &&
      ['elements', 'attributes'].includes(columnsAs) &&
      ['inline', 'none'].includes(xsd) &&
      typeof nest === 'boolean',
  );

export const encodeRequest = (json: string): EncodeRequest =>
  read(json, (request: EncodeRequest) => isFile(request) && isString(request.encoding));
