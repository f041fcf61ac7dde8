// Reads {name: [one, other]}, and prints the names of the pairs whose tokens differ.

import { readFileSync } from "node:fs";
import { Linter } from "eslint";

function tokens(text) {
  const linter = new Linter();
  linter.verify(text, {});
  return JSON.stringify(linter.getSourceCode().ast.tokens.map((t) => [t.value, t.loc.start.line]));
}

const pairs = Object.entries(JSON.parse(readFileSync(0, "utf8")));
const differing = pairs.filter(([, [one, other]]) => tokens(one) !== tokens(other));
console.log(JSON.stringify(differing.map(([name]) => name)));
