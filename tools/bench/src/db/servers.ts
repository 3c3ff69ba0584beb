// PostgreSQL and MariaDB from the system, for the benchmark and the tests of packages/db. Each runs in a temporary
// folder and on a free loopback port.
import { type ChildProcess, execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

export interface Server {
  /** Without a database's name. */
  url: string;
  stop(): Promise<void>;
}

export const PASSWORD = 'p@ss/w#rd 42';
const LOGIN = `xylem:${encodeURIComponent(PASSWORD)}`;

function find(program: string): string | undefined {
  const versions = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql').sort().reverse() : [];
  const folders = [
    ...versions.map((v) => `/usr/lib/postgresql/${v}/bin`),
    ...(process.env.PATH ?? '').split(delimiter),
  ];
  return [...folders, '/usr/sbin'].map((folder) => join(folder, program)).find(existsSync);
}

export const needsPostgres = (): string | undefined => (find('initdb') ? undefined : 'PostgreSQL is not installed');
export const needsMariaDb = (): string | undefined => (find('mariadbd') ? undefined : 'MariaDB is not installed');

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

interface Home {
  cwd: string;
  uid?: number;
  gid?: number;
}

/** A folder, and who is to work in it: neither server runs as root. */
function makeHome(): Home {
  const cwd = mkdtempSync(join(tmpdir(), 'xylem-server-'));
  if (process.getuid?.() !== 0) return { cwd };
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'])));
  chownSync(cwd, uid, gid);
  return { cwd, uid, gid };
}

async function launch(
  home: Home,
  setUp: string[],
  serve: string[],
  ready: string,
  signal: NodeJS.Signals,
): Promise<() => Promise<void>> {
  let child: ChildProcess | undefined;
  const kill = (): unknown => child?.kill(signal);
  const stop = async (): Promise<void> => {
    process.off('exit', kill);
    if (child && child.exitCode === null && child.signalCode === null) await Promise.all([once(child, 'exit'), kill()]);
    rmSync(home.cwd, { recursive: true, force: true });
  };
  try {
    const options = { ...home, env: { ...process.env, LC_ALL: 'C' } };
    await promisify(execFile)(find(setUp[0]) as string, setUp.slice(1), options);
    child = spawn(find(serve[0]) as string, serve.slice(1), { ...options, stdio: ['ignore', 'ignore', 'pipe'] });
    process.on('exit', kill);
    let log = '';
    await new Promise<void>((resolve, reject) => {
      child?.stderr?.on('data', (text) => {
        log = (log + text).slice(-8000);
        if (log.includes(ready)) resolve();
      });
      child?.on('error', reject).on('exit', () => reject(new Error(`${serve[0]} did not start:\n${log}`)));
    });
    return stop;
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Its settings are odd on purpose: no result may depend on the server's zone or output formats. */
export async function startPostgres(): Promise<Server> {
  const home = makeHome();
  const port = await freePort();
  writeFileSync(join(home.cwd, 'password'), PASSWORD, { mode: 0o644 });
  const settings = [
    ...['listen_addresses=127.0.0.1', `port=${port}`, 'unix_socket_directories=', 'fsync=off', 'autovacuum=off'],
    ...['TimeZone=Asia/Kathmandu', 'DateStyle=German,DMY', 'extra_float_digits=-2', 'bytea_output=escape'],
  ];
  const stop = await launch(
    home,
    ['initdb', '-D', 'data', '-U', 'xylem', '--pwfile=password', '-A', 'md5', '-E', 'UTF8', '--no-sync'],
    ['postgres', '-D', 'data', ...settings.flatMap((setting) => ['-c', setting])],
    'ready to accept connections',
    'SIGQUIT',
  );
  return { url: `postgres://${LOGIN}@127.0.0.1:${port}`, stop };
}

/** With a lax SQL mode, Latin-1 and an odd zone as its defaults, for the same reason. */
export async function startMariaDb(): Promise<Server> {
  const home = makeHome();
  const port = await freePort();
  const init = join(home.cwd, 'init.sql');
  const user = `xylem@'127.0.0.1'`;
  writeFileSync(init, `CREATE USER ${user} IDENTIFIED BY '${PASSWORD}';\nGRANT ALL ON *.* TO ${user};\n`, {
    mode: 0o644,
  });
  const common = [
    '--no-defaults',
    `--datadir=${join(home.cwd, 'data')}`,
    '--innodb-log-file-size=32M',
    '--debug-no-sync',
  ];
  const settings = [
    ...['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${join(home.cwd, 'socket')}`, '--skip-name-resolve'],
    ...[`--init-file=${init}`, '--innodb-flush-log-at-trx-commit=0', '--innodb-file-per-table=0'],
    ...['--sql-mode=', '--character-set-server=latin1', '--default-time-zone=+05:45'],
  ];
  const stop = await launch(
    home,
    ['mariadb-install-db', ...common, '--skip-test-db', '--skip-name-resolve'],
    ['mariadbd', ...common, ...settings],
    'ready for connections',
    'SIGKILL',
  );
  return { url: `mysql://${LOGIN}@127.0.0.1:${port}`, stop };
}
