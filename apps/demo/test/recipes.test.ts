// Runs the command lines and the TypeScript as the page shows them, and checks the types of the latter.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { bin, describeWith, root, scratch } from '../../../tools/testing/index.js';
import { needsChromium, useWorkbench } from './harness.js';

describeWith('what the panels show to run', [needsChromium()], () => {
  const start = useWorkbench();

  it('does what the panel does', async () => {
    const bench = await start();
    const cwd = scratch({ 'photo 1.png': 'pixels', "-it's.xml": '<a><b>1</b></a>' });
    cpSync(join(root, 'examples'), cwd, { recursive: true });
    symlinkSync(join(root, 'apps/demo/node_modules'), join(cwd, 'node_modules'));
    const env = { ...process.env, NO_COLOR: '1', XYLEM_CACHE_DIR: join(cwd, 'cache') };
    const read = (name) => readFileSync(join(cwd, name), 'utf8');
    const modules = [];

    /** Waits for the recipe that has `mark` in it. Gives what each half prints, or else writes to `output`. */
    async function run(mark, output) {
      await bench.shows('.snippet pre', mark);
      const [shell, typescript] = await bench.texts('.snippet pre');
      modules.push(`recipe-${modules.length}.mts`);
      writeFileSync(join(cwd, modules.at(-1)), typescript);
      const prelude = `xylem() { "${process.execPath}" "${bin}" "$@"; }\n`;
      return [
        ['sh', '-ec', prelude + shell],
        [process.execPath, '--input-type=module', '-e', typescript],
      ].map(([command, ...args]) => {
        if (output) writeFileSync(join(cwd, output), '');
        const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
        expect(status, `${args.at(-1)}\n${stderr}`).toBe(0);
        return output ? read(output) : stdout;
      });
    }
    const having = (...texts) => texts.map((text) => expect.stringContaining(text));
    const twice = (bytes) => [String(bytes), String(bytes)];

    await bench.select('o1002', '/orders/order[2]');
    expect(await run('order[2]')).toEqual(having('orders.xml:20:', 'id="o1002"'));
    await bench.enter('Value of status', `"it's" $paid`);
    await run('setAttribute');
    expect(read('orders-edited.xml')).toBe(String(await bench.download()));
    await bench.enter('Element name', 'quote');
    await run('replaceWith');
    expect(read('orders-edited.xml')).toContain('<quote id="o1002" status="open">');

    await bench.sample('An invoice that bends a rule');
    expect(await run('invoice.sch')).toEqual(having('90 days', '90 days'));

    await bench.sample('Three orders');
    await bench.tab('Query');
    await bench.field('XPath').fill(`-count(//order[@status != 'open' and @id != "$x"]) ! .`);
    await bench.shows('.match-text', '-2');
    expect(await run('-count')).toEqual(twice('-2\n'));

    await bench.tab('Transform');
    await bench.field('$title').fill("Ann's $5 orders");
    await bench.page.frameLocator('iframe').getByText("Ann's $5 orders").waitFor();
    const page = String(await bench.download('Download the result')).trim();
    expect((await run("Ann's")).map((text) => text.trim())).toEqual(twice(page));

    await bench.tab('Convert');
    for (const convention of ['xml2js', 'schema']) {
      await bench.field('Convention').selectOption(convention);
      const json = JSON.parse(await bench.download('JSON'));
      expect((await run(convention)).map((text) => JSON.parse(text))).toEqual([json, json]);
    }
    await bench.tab('TypeScript types');
    const types = String(await bench.download('TS'));
    expect(await run('xylem types')).toEqual(having(types, types));
    await bench.tab('Table');
    await bench.page.getByLabel('Records').fill('order/customer');
    expect(await run('--records', 'orders.csv')).toEqual(twice(await bench.download('CSV')));

    await bench.sample('An invoice with an attachment');
    await bench.tab('Binary');
    expect(await run('--path')).toEqual(having('delivery-note.txt', 'delivery-note.txt'));
    await bench.sample('A shipment with its label');
    await bench.pick('Embed an image or file', { 'photo 1.png': 'pixels' });
    expect(await run('photo 1.png', 'payloads.xml')).toEqual(having(btoa('pixels'), btoa('pixels')));

    await bench.tab('Database');
    writeFileSync(join(cwd, 'shop.db'), await bench.download('Download shop.db'));
    expect(await run('--table', 'shop-orders.xml')).toEqual(twice(await bench.download('XML')));
    await bench.button('All').click();
    await bench.field('Nest').check();
    await bench.field('XSD').check();
    expect(await run('inline', 'shop.xml')).toEqual(twice(await bench.download('XML')));

    await bench.open("-it's.xml", read("-it's.xml"));
    await bench.tab('Validate');
    expect((await run('createResolver'))[1]).toContain('true');
    await bench.button('Infer a schema').click();
    expect((await run('xylem infer'))[1]).toContain('true');

    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'nodenext',
      types: ['node'],
      typeRoots: [join(root, 'node_modules/@types')],
    };
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: modules }));
    const tsc = spawnSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc')], { cwd, encoding: 'utf8' });
    expect([tsc.status, tsc.stdout]).toEqual([0, '']);
  }, 180_000);
});
