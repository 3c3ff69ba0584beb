#!/usr/bin/env node
import('../dist/main.js').catch((error) => {
  console.error(`xylem: cannot start: ${error.message}`);
  process.exitCode = 2;
});
