import type { TestDatabase, TestEngine } from '../engines.js';

/** Three tables whose names sort against their foreign keys. */
export async function shop(engine: TestEngine): Promise<TestDatabase> {
  const db = await engine.create();
  await db.run(`
    CREATE TABLE users (id INTEGER PRIMARY KEY, name VARCHAR(20) NOT NULL UNIQUE, note TEXT);
    CREATE TABLE orders (id INTEGER PRIMARY KEY, user_id INTEGER, total DECIMAL(10,2),
      FOREIGN KEY (user_id) REFERENCES users (id) ON DELETE CASCADE);
    CREATE TABLE items (order_id INTEGER NOT NULL, n INTEGER NOT NULL, sku VARCHAR(9), PRIMARY KEY (order_id, n),
      FOREIGN KEY (order_id) REFERENCES orders (id));
    INSERT INTO users VALUES (1, 'Ann & <Co>', NULL), (2, 'Bob', ''), (3, 'Zoë', 'x');
    INSERT INTO orders VALUES (10, 2, 1.25), (11, 1, 2.75), (12, NULL, NULL), (13, 2, 0.01);
    INSERT INTO items VALUES (10, 1, 'a'), (10, 2, 'b'), (11, 1, 'c'), (12, 1, 'd')`);
  return db;
}

export async function contentsOf(db: TestDatabase): Promise<unknown[]> {
  const contents: unknown[] = [];
  for (const table of ['users', 'orders', 'items'])
    contents.push(await db.rows(`SELECT * FROM ${table} ORDER BY 1, 2`));
  return contents;
}

/** The numbers from 1 to `count`, at most 10,000, in a table `many`. */
export async function many(db: TestDatabase, count: number): Promise<void> {
  const digits = `(${[...'0123456789'].map((d) => `SELECT ${d} AS d`).join(' UNION ALL ')})`;
  const n = 'a.d + b.d * 10 + c.d * 100 + e.d * 1000 + 1';
  await db.run(`CREATE TABLE many (id INTEGER PRIMARY KEY, pad TEXT);
    INSERT INTO many SELECT ${n}, '${'x'.repeat(200)}' FROM ${digits} a, ${digits} b, ${digits} c, ${digits} e
    WHERE ${n} <= ${count}`);
}
