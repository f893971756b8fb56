// Which routes of a first-match router can never be reached, and which compete for a path?
// A route is a line with `:name` for a segment, `:name(pattern)`, and `*` for any rest.
//
//   node examples/overlapping-routes.js ROUTES.txt

import { readFileSync } from 'node:fs';
import { compare, fromRegex, isSubset, union } from 'finitary';

/** The paths that a route matches. */
function pathsOf(route) {
  const source = route.replace(/:\w+(?:\(([^)]*)\))?|\W/g, (part, pattern) => {
    if (part === '*') return '.*';
    return part.length === 1 ? `\\${part}` : `(?:${pattern ?? '[^/]+'})`;
  });
  return fromRegex(source);
}

const lines = readFileSync(process.argv[2], 'utf8').match(/\S+/g) ?? [];
const routes = lines.map((route) => ({ route, paths: pathsOf(route) }));

routes.forEach(({ route, paths }, index) => {
  const rivals = routes
    .slice(0, index)
    .map((earlier) => ({ ...earlier, shared: compare(earlier.paths, paths).both }))
    .filter(({ shared }) => shared);
  if (rivals.length === 0) return;
  // Several routes together can hide one that none of them hides alone.
  const taken = rivals.map((rival) => rival.paths).reduce((a, b) => union(a, b));
  console.log(`${route} ${isSubset(paths, taken) ? 'is never reached' : 'loses some paths'}`);
  for (const rival of rivals) console.log(`  ${rival.shared.toText()} goes to ${rival.route}`);
});
