/** Gathers lines into records, and refuses text that holds none. */

import { MAX_RECORD_SIZE } from "../limits.js";
import { error, notMarc } from "../messages.js";
import { stripStart } from "../strings.js";
import { parseLabels } from "./connexion.js";
import { CONTINUATION_INDENT, Group } from "./group.js";
import { clean, parseTagged, splitLines } from "./lines.js";

const LONGEST_PREAMBLE = 1024 * 1024;
const FEWEST_LABELS = 4;
const STARTS_SUBFIELD = /^(?:(?:\$\$|[$|ǂ‡_])[a-z0-9]|[a-z0-9]\|)/;
const TAG_ALONE = /^[0-9]{3}(?![^ \t])/;

class Gatherer {
  group = new Group();
  /** @type {Group[]} */
  ended = [];
  /** The first line skipped since the last field. */
  ignored = "";

  /**
   * Takes a line that comes `ends` line ends after the last. False if it is blank.
   * @param {string} raw
   * @param {number} ends
   */
  take(raw, ends) {
    const { group } = this;
    const line = clean(raw);
    const text = stripStart(line);
    if (!text) {
      const isBlankIndicator = raw === "\xa0\xa0" && group.inData() && group.awaitsValue();
      if (isBlankIndicator) group.parts.at(-1)?.push("_"); // as Blacklight writes it
      return isBlankIndicator;
    }
    const indent = line.length - text.length;
    const adjacent = ends <= (group.spacing || 1) && !this.ignored;
    if (text[0] !== "=" && group.awaitsValue() && !TAG_ALONE.test(text)) {
      group.continueField(text);
      return true;
    }
    const tagged = parseTagged(text);
    if (tagged && !(adjacent && group.isWrappedText(tagged, indent))) {
      if (group.isEndedBy(tagged, ends)) this.endGroup();
      this.keepIgnored();
      this.group.add(tagged, ends, indent);
      return true;
    }
    const continues = adjacent && group.inData();
    const indented = indent >= group.indent + CONTINUATION_INDENT;
    let labels;
    if (continues && (indented || STARTS_SUBFIELD.test(text))) {
      group.continueField(text);
    } else if ((labels = parseLabels(text, !group.hasData))) {
      this.takeLabels(labels);
    } else if (continues && /[^-=_*~`#. \t]/.test(text)) {
      group.continueField(text);
      group.joined ||= group.lastTag;
    } else {
      this.ignored ||= text;
    }
    return true;
  }

  /** @param {Map<string, string>} labels */
  takeLabels(labels) {
    const repeats = [...labels.keys()].some((label) => this.group.labels.has(label));
    if (this.group.hasData || repeats) this.endGroup();
    this.keepIgnored();
    for (const [label, value] of labels) this.group.labels.set(label, value);
    this.group.isMarc ||= this.group.labels.size >= FEWEST_LABELS;
  }

  keepIgnored() {
    this.group.ignored ||= this.ignored;
    this.ignored = "";
  }

  endGroup() {
    const { group } = this;
    this.group = new Group();
    if (group.isMarc) this.ended.push(group);
    else if (group.lastTag) this.group.ignored = group.ignored || group.tags[0] + group.parts[0][0];
  }
}

/**
 * @param {AsyncIterable<string>} texts
 * @returns {AsyncGenerator<Group[], void>}
 */
export async function* groupLines(texts) {
  const gatherer = new Gatherer();
  /** @type {string[]} */
  const opening = [];
  let found = false;
  let [size, ends] = [0, 0];
  for await (const lines of splitLines(texts)) {
    for (const [line, following] of lines) {
      const before = gatherer.ended.length;
      if (line && gatherer.take(line, ends)) {
        ends = 0;
        if (opening.length < 5) opening.push(line.slice(0, 2000));
      }
      gatherer.group.written += line + "\n".repeat(following);
      if (gatherer.ended.length > before) [found, size] = [true, 0];
      ends += following;
      size += line.length + following;
      if (size > MAX_RECORD_SIZE) {
        yield gatherer.ended;
        throw error("record-too-large");
      }
      if (size > LONGEST_PREAMBLE && !found && !gatherer.group.isMarc) throw refuse(opening);
    }
    yield gatherer.ended.splice(0);
  }
  gatherer.keepIgnored();
  if (gatherer.group.isMarc) yield [gatherer.group];
  else if (!found) throw refuse(opening);
}

/** @param {string[]} opening */
function refuse(opening) {
  if (/[\0-\x08]/.test(opening.join(""))) return notMarc("binary");
  const rows = opening.slice(-2).map((line) => line.replace(/"[^"]*"/g, ""));
  const isTable = [..."\t,;"].some((separator) => {
    const [one, other] = rows.map((row) => row.split(separator).length);
    return one > 1 && one === other;
  });
  return notMarc(isTable ? "spreadsheet" : "text");
}
