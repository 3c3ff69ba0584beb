import { type Dtd, resolveLimits, type Source, XmlError } from '@xylem/base';
import { ResourceLoader, Suspension } from '../parser/external.js';
import { Growth } from '../parser/growth.js';
import type { ParseOptions } from '../parser/options.js';
import { withLocalFiles } from '../resolver/resolver.js';
import { rejectPath } from '../source/open.js';
import { readBytes } from '../source/read.js';
import { DeclarationReader } from './declarations.js';
import { DtdModel } from './model.js';
import { DtdScanner, type DtdSettings, externalFrame } from './scanner.js';

export type LoadDtdOptions = Pick<
  ParseOptions,
  'baseUrl' | 'encoding' | 'resolver' | 'limits' | 'signal' | 'namespaceAware'
>;

/** Reads a DTD file whole. As the caller names it, it may read its own local modules. */
export async function loadDtd(source: Source, options: LoadDtdOptions = {}): Promise<Dtd> {
  if (typeof source === 'string') rejectPath(source);
  const content = typeof source === 'string' ? source : await readBytes(source, options);
  const resource = { url: String(options.baseUrl ?? (source instanceof URL ? source : '')), content };
  const resolver = withLocalFiles(options.resolver);
  const limits = resolveLimits(options.limits);
  const loader = new ResourceLoader();
  for (;;) {
    const settings: DtdSettings = {
      limits,
      xml11: false,
      standalone: false,
      namespaceAware: options.namespaceAware !== false,
      resolver,
      loader,
      growth: new Growth(limits),
      size: 0,
    };
    const dtd = new DtdModel();
    dtd.hasExternalMarkup = true;
    dtd.origin = { resource, resolver, encoding: options.encoding };
    try {
      const frame = externalFrame(resource, settings, options.encoding);
      frame.resolver = resolver;
      new DeclarationReader(new DtdScanner(frame, dtd, settings)).readSubset();
    } catch (error) {
      if (!(error instanceof Suspension)) throw error;
      await error.settled;
      options.signal?.throwIfAborted();
      continue;
    }
    if (dtd.unloaded.length > 0) throw new XmlError('unavailable', dtd.unloaded);
    return dtd;
  }
}
