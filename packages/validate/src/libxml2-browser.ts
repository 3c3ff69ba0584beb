import { XmlError } from '@xylem/base';

export async function compile(): Promise<never> {
  throw new XmlError('failure', { code: 'engine-missing', message: 'RELAX NG and the libxml2 engine need Node.js' });
}
