-- The orders of orders.xml as an SQLite database: sqlite3 shop.db < shop.sql
CREATE TABLE customers (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  email TEXT NOT NULL,
  country CHAR(2) NOT NULL
);
CREATE TABLE products (
  sku TEXT NOT NULL PRIMARY KEY,
  description TEXT NOT NULL
);
CREATE TABLE orders (
  id TEXT NOT NULL PRIMARY KEY,
  customer INTEGER NOT NULL REFERENCES customers (id),
  date DATE NOT NULL,
  status TEXT NOT NULL
);
CREATE TABLE lines (
  id INTEGER PRIMARY KEY,
  order_id TEXT NOT NULL REFERENCES orders (id),
  sku TEXT NOT NULL REFERENCES products (sku),
  quantity INTEGER NOT NULL,
  price DECIMAL(10, 2) NOT NULL
);

INSERT INTO customers VALUES
  (1, 'Müller & Söhne', 'einkauf@mueller.example', 'DE'),
  (2, 'Pépinière du Nord', 'achats@pepiniere.example', 'FR'),
  (3, '田中園芸', 'orders@tanaka.example', 'JP');
INSERT INTO products VALUES
  ('GT-0107', 'Pruning shears'),
  ('GT-0230', 'Grafting tape, 25 m'),
  ('SD-0042', 'Oak saplings, tray of 20');
INSERT INTO orders VALUES
  ('o1001', 1, '2026-03-02', 'paid'),
  ('o1002', 2, '2026-03-05', 'open'),
  ('o1003', 3, '2026-03-09', 'shipped');
INSERT INTO lines VALUES
  (1, 'o1001', 'GT-0107', 4, 19.90),
  (2, 'o1001', 'GT-0230', 12, 3.45),
  (3, 'o1002', 'SD-0042', 3, 48.50),
  (4, 'o1003', 'GT-0107', 10, 18.00);
