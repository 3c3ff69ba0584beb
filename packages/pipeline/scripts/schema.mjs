// Prints the JSON Schema of xylem.yaml. After a build, `pnpm schema` saves it as xylem.schema.json.
import { toJsonSchema } from '@valibot/to-json-schema';
import { project, step } from '../dist/definition.js';

const schema = toJsonSchema(project, { definitions: { step }, typeMode: 'output' });
console.log(JSON.stringify({ $schema: schema.$schema, title: 'Xylem project file', ...schema }, undefined, 2));
