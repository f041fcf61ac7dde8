// Reads provisions, and prints the level that the checker's card gives each.
import { json } from "node:stream/consumers";
import { levelName } from "../../overrides/js/ui/record/requirement.js";

console.log(JSON.stringify((await json(process.stdin)).map(levelName)));
