import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'rolldown';
import { expect, it } from 'vitest';
import { root } from '../../../tools/testing/index.js';

it('bundles for a browser, and validates with only what a Web Worker has', async () => {
  const { output } = await build({
    input: join(root, 'packages/validate/dist/index.js'),
    platform: 'browser',
    write: false,
    onLog: (_, log) => expect(log.code).not.toBe('UNRESOLVED_IMPORT'),
    output: { format: 'iife', name: 'xylem', codeSplitting: false },
  });
  const globals = { URL, TextDecoder, TextEncoder, Uint8Array, setTimeout };
  const { compileSchema, validate } = runInNewContext(`${output[0].code}; xylem`, globals);
  const files = {
    'r.dtd': '<!ELEMENT r EMPTY>',
    'r.xsd': '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r" type="int"/></schema>',
  };
  const resolver = { resolve: ({ href }) => ({ url: href, content: files[href] }) };
  const { diagnostics } = await validate('<?xml-model href="r.xsd"?><!DOCTYPE r SYSTEM "r.dtd"><r>x</r>', { resolver });
  expect(diagnostics.map((d) => d.code)).toEqual(['vc-element-valid', expect.stringMatching(/^cvc-/)]);
  await expect(compileSchema(files['r.xsd'], { engine: 'libxml2' })).rejects.toThrow('need Node.js');
});
