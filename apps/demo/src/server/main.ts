import { parseArgs } from 'node:util';
import open from 'open';
import { startServer } from './server.js';

const USAGE = 'Usage: npm run demo -- [--port N] [--timeout SECONDS] [--no-open]';

const hasScreen = (): boolean =>
  !process.env.CI &&
  (process.platform !== 'linux' || ['DISPLAY', 'WAYLAND_DISPLAY', 'WSL_DISTRO_NAME'].some((name) => process.env[name]));

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      port: { type: 'string', default: '0' },
      timeout: { type: 'string', default: '60' },
      'no-open': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  const [port, seconds] = [Number(values.port), Number(values.timeout)];
  if (!Number.isInteger(port) || port < 0 || port > 65_535) throw new Error('--port takes a number up to 65535');
  if (!(seconds > 0 && seconds <= 86_400)) throw new Error('--timeout takes a number of seconds, up to 86400');

  const server = await startServer({ port, timeout: seconds * 1000 });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => server.close().then(() => process.exit(0)));
  }
  console.log(`\nThe Xylem workbench is at\n\n  ${server.url}\n\nKeep the address to yourself. Ctrl+C stops it.`);
  // Without a browser, the printed address does.
  if (!values['no-open'] && hasScreen()) await open(server.launchUrl).catch(() => {});
}

main().catch((error: Error) => {
  console.error(`${error.message}\n${USAGE}`);
  process.exitCode = 2;
});
