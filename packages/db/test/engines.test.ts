// One file, so that each server starts once.
import { describeWith } from '../../../tools/testing/index.js';
import { ENGINES, mariadb, postgres, sqlite } from './engines.js';
import { connectionTests } from './suite/connections.js';
import { exportTests } from './suite/export.js';
import { foreignXmlTests } from './suite/foreign.js';
import { importTests } from './suite/import.js';
import { mariaDbTests, postgresTests, sqliteTests } from './suite/native.js';
import { crossEngineTests, identityTests } from './suite/round-trip.js';

for (const engine of ENGINES) {
  describeWith(engine.name, [engine.missing], () => {
    exportTests(engine);
    importTests(engine);
    foreignXmlTests(engine);
    connectionTests(engine);
    identityTests(engine);
  });
}
describeWith('what only SQLite has', [sqlite.missing], sqliteTests);
describeWith('what only PostgreSQL has', [postgres.missing], postgresTests);
describeWith('what only MariaDB has', [mariadb.missing], mariaDbTests);
describeWith('between engines', [postgres.missing, mariadb.missing], crossEngineTests);
