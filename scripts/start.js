// `npm start -- ARGUMENTS`: builds if need be, and then is the finitary command.

import { createRequire } from 'node:module';
import { bin } from './build/project.js';
import { build } from './build/steps.js';

await build({ playground: process.argv[2] === 'playground' });
createRequire(import.meta.url)(bin);
