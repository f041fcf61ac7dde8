// Reads [[pattern, values], ...] and prints, for each, what the machine and the engine make of them.
import { json } from "node:stream/consumers";
import { Machine } from "../../overrides/js/engine/pattern-machine.js";
import { parse } from "../../overrides/js/engine/pattern-tree.js";
import { Pattern } from "../../overrides/js/engine/patterns.js";

for (const [source, values] of await json(process.stdin)) {
  const [machine, pattern] = [new Machine(parse(source)), new Pattern(source)];
  console.log(
    JSON.stringify({
      machine: values.map((value) => !machine.matches(value).next().done),
      search: values.map(pattern.search),
      take: values.map(pattern.take),
    }),
  );
}
