// Loads one file in a process of its own, and prints its times and its peak memory as JSON.

import { readFileSync } from 'node:fs';
import * as io from 'finitary/io';

const [reader, path] = process.argv.slice(2);
const read = reader === 'JSON.parse' ? JSON.parse : io[reader];
const text = readFileSync(path, 'utf8');
const start = process.cpuUsage();
const clock = performance.now();
const result = read(text);
const ms = performance.now() - clock;
const { user, system } = process.cpuUsage(start);
console.log(
  JSON.stringify({
    ms,
    cpuMs: (user + system) / 1000,
    megabytes: process.resourceUsage().maxRSS / 1024,
    size: result.size,
  }),
);
