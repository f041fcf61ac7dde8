// For benchmark.py. With a folder of rules, reads and checks FILE, for its coding too if
// "coding" follows. Without, marcjs only parses it.
import { createReadStream, readFileSync } from "node:fs";

const [file, rules, coding] = process.argv.slice(2);
let count = 0;

if (rules) {
  const { Checker } = await import("../overrides/js/engine/index.js");
  const { read } = await import("../overrides/js/marc/index.js");
  const json = (name) => JSON.parse(readFileSync(`${rules}/${name}`, "utf8"));
  const profiles = json("index.json").profiles.map((profile) => json(profile.file));
  const checker = coding ? new Checker([...profiles, json("marc21.json")], { coding: true }) : new Checker(profiles);
  for await (const record of read(createReadStream(file))) {
    count += checker.check(record).findings.length;
  }
} else {
  const { Marc } = (await import("marcjs")).default;
  const parser = Marc.createStream("Iso2709", "Parser");
  parser.on("data", () => count++);
  await new Promise((done) => createReadStream(file).pipe(parser).on("end", done));
}
console.log(count);
