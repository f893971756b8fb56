// Does the new version of a JSON Schema still accept every string that the old one did?
// It compares `pattern`, `minLength` and `maxLength` wherever both versions have a subschema.
//
//   node examples/schema-compatibility.js OLD.json NEW.json

import { readFileSync } from 'node:fs';
import { and, compare, fromRegex } from 'finitary';

/** Keywords whose values are data, not subschemas. */
const DATA = ['const', 'default', 'enum', 'examples'];
/** Keywords whose values map names to subschemas. */
const MAPS = ['properties', 'patternProperties', 'dependentSchemas', '$defs', 'definitions'];

/** The strings that a subschema allows. Validators search for the pattern, with the u flag. */
function allowedBy({ pattern = '', minLength = 0, maxLength = '' }) {
  return and(
    fromRegex(pattern, { flags: 'u', mode: 'search' }),
    fromRegex(`.{${minLength},${maxLength}}`, { flags: 'su' }),
  );
}

/** The pairs of subschemas that stand at the same place, each with its JSON pointer. */
function* pairs(before, after, pointer = '#', isMap = false) {
  if (![before, after].every((value) => value && typeof value === 'object')) return;
  if (!isMap) yield [pointer, before, after];
  for (const key of Object.keys(before)) {
    if (!isMap && DATA.includes(key)) continue;
    yield* pairs(before[key], after[key], `${pointer}/${key}`, !isMap && MAPS.includes(key));
  }
}

const versions = process.argv.slice(2, 4).map((path) => JSON.parse(readFileSync(path, 'utf8')));
for (const [pointer, before, after] of pairs(...versions)) {
  if (['pattern', 'minLength', 'maxLength'].every((key) => before[key] === after[key])) continue;
  const { onlyLeft: lost, onlyRight: gained } = compare(allowedBy(before), allowedBy(after));
  if (lost) {
    console.log(`${pointer}: BREAKING, now rejects ${JSON.stringify(lost.toText())}`);
    process.exitCode = 1;
  } else if (gained) {
    console.log(`${pointer}: compatible, now also accepts ${JSON.stringify(gained.toText())}`);
  } else {
    console.log(`${pointer}: rewritten, with the same meaning`);
  }
}
