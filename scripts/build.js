// Makes a checkout ready to run: installs what is missing, and builds what has changed.
// With --playground it builds the web page too.

import { build } from './build/steps.js';

await build({ playground: process.argv.includes('--playground') });
