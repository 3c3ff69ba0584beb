import { once } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { orders, tree } from '../../../packages/pipeline/test/helpers.js';
import { describeWith, needsProgram, scratch, xylem } from '../../../tools/testing/index.js';
import { holdingStep, start, startXylem, until } from './processes.js';

async function startRedis() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const options = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--requirepass', 's3cret'];
  const server = start('redis-server', options, { cwd: scratch() });
  await until(() => server.output.includes('Ready to accept'));
  const keys = async () => {
    const client = start('redis-cli', ['-p', String(port), '--no-auth-warning', '-a', 's3cret', 'keys', '*']);
    await client.ended;
    return client.output;
  };
  return { url: `redis://:s3cret@127.0.0.1:${port}`, keys };
}

async function startWorker(url, cwd, env = {}) {
  const worker = startXylem(['worker', '--queue', url, '--stall-timeout', '2', '-j', '1'], { cwd, env });
  await until(() => worker.output.includes('Ready'));
  return worker;
}

const project = (steps) => `version: 1\npipelines:\n  p:\n    input: in\n    steps: ${JSON.stringify(steps)}\n`;

describeWith('xylem worker', [needsProgram('redis-server'), needsProgram('redis-cli')], () => {
  it('gives the outputs of a local run, once each, though a worker is killed', async () => {
    const steps = [{ split: { records: 'order', size: 10 } }, 'write', { use: 'hold.mjs' }, { merge: 'all' }, 'write'];
    const files = {
      'xylem.yaml': project(steps),
      'hold.mjs': holdingStep,
      'in/a.xml': orders(5),
      'in/big.xml': orders(3000),
      'in/c.xml': orders(15),
    };
    const [local, cwd] = [scratch(files), scratch(files)];
    expect(xylem(['run', '-j', '1'], { cwd: local }).status).toBe(0);

    const { url, keys } = await startRedis();
    const doomed = await startWorker(url, cwd, { HOLD: 'big150' });
    const run = startXylem(['run', '--queue', url], { cwd });
    await until(() => existsSync(join(cwd, 'held')));
    doomed.kill('SIGKILL');
    const survivor = await startWorker(url, cwd);
    expect(await run.ended, run.output).toEqual([0, null]);
    expect(run.output).toContain('304 files written');
    expect(tree(join(cwd, 'out'))).toEqual(tree(join(local, 'out')));
    expect(Object.keys(tree(join(cwd, '.xylem'))).filter((path) => path.includes('staging'))).toEqual([]);
    expect(await keys()).not.toMatch(/[\da-f]{12}-\d/);
    survivor.kill('SIGTERM');
    expect(await survivor.ended).toEqual([null, 'SIGTERM']);
  }, 180_000);

  it("retries a job whose thread died, and finds collisions between workers' outputs", async () => {
    const crashing = `import { existsSync, writeFileSync } from 'node:fs';
      export default { process(item) { if (existsSync('crashed')) return item; writeFileSync('crashed', ''); process.exit(1); } };`;
    const cwd = scratch({
      'xylem.yaml': project([{ use: 's.mjs' }, { write: 'same.xml' }]),
      's.mjs': crashing,
      'in/a.xml': '<a/>',
      'in/b.xml': '<b/>',
    });
    const { url } = await startRedis();
    await Promise.all([startWorker(url, cwd), startWorker(url, cwd)]);
    const run = startXylem(['run', '--queue', url], { cwd });
    expect(await run.ended).toEqual([2, null]);
    expect(run.output).toMatch(/from both in\/a.xml and in\/b.xml[\s\S]*1 done, 1 failed/);
    expect(tree(join(cwd, 'out'))).toEqual({ 'same.xml': '<a/>' });
  }, 120_000);

  it('refuses a job from a different project file, or from storage that it does not share', async () => {
    const files = { 'xylem.yaml': project(['write']), 'in/a.xml': '<a/>' };
    const [cwd, elsewhere] = [scratch(files), scratch(files)];
    const { url } = await startRedis();
    await startWorker(url, cwd);
    writeFileSync(join(cwd, 'xylem.yaml'), project(['format', 'write']));
    for (const [folder, reason] of [
      [cwd, 'different project file'],
      [elsewhere, 'shared storage'],
    ]) {
      const run = startXylem(['run', '--queue', url], { cwd: folder });
      expect([(await run.ended)[0], run.output]).toEqual([2, expect.stringContaining(reason)]);
      expect(tree(join(folder, 'out'))).toEqual({});
    }
  }, 120_000);

  it('says that it waits for a worker, and takes its jobs back at Ctrl-C', async () => {
    const cwd = scratch({ 'xylem.yaml': project(['write']), 'in/a.xml': '<a/>' });
    const { url, keys } = await startRedis();
    const refused = startXylem(['run', '--queue', url.replace('s3cret', 'wr0ng')], { cwd });
    expect((await refused.ended)[0]).toBe(2);
    expect(refused.output).toMatch(/Cannot use the Redis server redis:\/\/127.0.0.1:\d+: WRONGPASS/);
    const run = startXylem(['run', '--queue', url], { cwd });
    await until(() => run.output.includes('Waiting for a worker'));
    run.kill('SIGINT');
    expect(await run.ended).toEqual([null, 'SIGINT']);
    expect(await keys()).not.toMatch(/[\da-f]{12}-\d/);
  }, 120_000);
});
