/** Gathers lines into records, and refuses text that holds none. */

import { MAX_RECORD_SIZE } from "../limits.js";
import { asError, error, notMarc, unknownLayout } from "../messages.js";
import { stripStart } from "../strings.js";
import { parseLabels } from "./connexion.js";
import { LINES } from "./conventions.js";
import { CONTINUATION_INDENT, FEWEST_LABELS, Group } from "./group.js";
import { clean, parseTagged, splitLines } from "./lines.js";
import { SIGNS } from "./misread.js";

const LONGEST_PREAMBLE = 1024 * 1024;
const MOST_WAITING = 100;
const STARTS_SUBFIELD = /^(?:(?:\$\$|[$|ǂ‡_])[a-z0-9]|[a-z0-9]\|)/;
const TAG_ALONE = /^[0-9]{3}(?![^ \t])/;

class Gatherer {
  group = new Group();
  /** Of the records that have ended. */
  count = 0;
  /** @type {Group[]} */
  ended = [];
  /** @type {Group[]} records whose fixed field may be that of the next */
  waiting = [];
  /** The first line skipped since the last field. */
  ignored = "";
  /** The line ends above it: it may have been a damaged leader. */
  gapIgnored = 0;
  /** Whether the last field was. */
  quoted = false;
  /** A label, and what has come of its value on the lines after it. */
  openLabel = "";

  /**
   * Takes a line that comes `ends` line ends after the last. False if it is blank.
   * @param {string} raw
   * @param {number} ends
   */
  take(raw, ends) {
    const { group } = this;
    const line = clean(this.unquote(raw)).replace(LINES.prefix, "");
    const text = stripStart(line);
    if (!text) {
      const isBlankIndicator = raw === "\xa0\xa0" && group.inData() && group.awaitsValue();
      if (isBlankIndicator) group.parts.at(-1)?.push("_"); // as Blacklight writes it
      return isBlankIndicator;
    }
    if (LINES.boundary.test(text)) this.endGroup();
    else if (!LINES.furniture.test(text) && !this.takeValue(text)) {
      this.takeText(text, ends, line.length - text.length);
    }
    return true;
  }

  /**
   * Takes off the marks of a mail reply, which could also start a wrapped line.
   * @param {string} raw
   */
  unquote(raw) {
    const bare = raw.replace(LINES.quoting, "");
    if (bare === raw) this.quoted &&= raw[0] !== "=" && !TAG_ALONE.test(raw);
    else this.quoted ||= !this.group.inData() || Boolean(parseTagged(stripStart(bare)));
    return this.quoted ? bare : raw;
  }

  /**
   * Takes the value of a label that stood alone, as when each cell is on its own line.
   * @param {string} text
   */
  takeValue(text) {
    const label = this.openLabel;
    this.openLabel = "";
    if (!label || !LINES.labelValue.test(text) || parseLabels(text, true)) return false;
    const labels = parseLabels(`${label} ${text}`, true);
    labels?.forEach((value, name) => this.group.labels.set(name, value));
    if (labels?.has("Dates")) this.openLabel = `${label} ${text}`;
    return Boolean(labels);
  }

  /**
   * @param {string} text
   * @param {number} ends
   * @param {number} indent
   */
  takeText(text, ends, indent) {
    const { group } = this;
    const adjacent = ends <= (group.spacing || 1) && !this.ignored && !group.gapAboveLabels;
    if (text[0] !== "=" && group.awaitsValue() && !TAG_ALONE.test(text)) {
      group.continueField(text);
      return;
    }
    const tagged = parseTagged(text);
    if (tagged && !(adjacent && group.isWrappedText(tagged, indent))) {
      if (group.isEndedBy(tagged, Math.max(ends, this.gapIgnored))) this.endGroup();
      this.keepIgnored();
      this.group.add(tagged, ends, indent);
      return;
    }
    const continues = adjacent && group.inData();
    const indented = indent >= group.indent + CONTINUATION_INDENT;
    const below = group.takesLabelsBelow() && (!continues || text.startsWith("Rec stat"));
    let labels;
    if (continues && (indented || STARTS_SUBFIELD.test(text))) {
      group.continueField(text);
    } else if ((labels = parseLabels(text, below || !group.hasData))) {
      this.takeLabels(labels, ends);
      if (labels.size === 1 && ![...labels.values()][0]) this.openLabel = text;
    } else if (!tagged && group.lastTag && SIGNS.untaggedField.test(text)) {
      group.missedField = true;
    } else if (continues && /[^-=_*~`#. \t]/.test(text)) {
      group.continueField(text);
      group.joined ||= group.lastTag;
    } else if (!this.ignored) {
      [this.ignored, this.gapIgnored] = [text, ends];
    }
  }

  /**
   * @param {Map<string, string>} labels
   * @param {number} ends
   */
  takeLabels(labels, ends) {
    const { group } = this;
    const repeats = [...labels.keys()].some((label) => group.labels.has(label));
    if (repeats || (group.hasData && !(group.isMarc && group.takesLabelsBelow()))) this.endGroup();
    else if (group.hasData) group.gapAboveLabels ||= ends;
    this.keepIgnored();
    for (const [label, value] of labels) this.group.labels.set(label, value);
    this.group.isMarc ||= this.group.labels.size >= FEWEST_LABELS;
  }

  keepIgnored() {
    this.group.ignored ||= this.ignored;
    [this.ignored, this.gapIgnored] = ["", 0];
  }

  endGroup() {
    const { group } = this;
    this.group = new Group();
    if (!group.isMarc) {
      this.group.written = group.written;
      if (group.lastTag) this.group.ignored = group.ignored || group.tags[0] + group.parts[0][0];
      return;
    }
    this.count++;
    if (this.waiting.push(group) === MOST_WAITING || !group.hasLabelsBelow()) this.release();
  }

  /** If the last record is left without a fixed field, it may be the first that had none. */
  release() {
    const groups = this.waiting.splice(0);
    const last = groups[groups.length - 1];
    if (groups.length > 1 && !last.labels.size && last.leaderLabel === undefined) {
      const labels = groups.map((group) => group.labels);
      if (groups.slice(1).every((next, at) => groups[at].gapAboveLabels > next.gapAbove)) {
        labels.unshift(last.labels);
      }
      groups.forEach((group, at) => Object.assign(group, { labels: labels[at], labelsAssumed: true }));
    }
    this.ended.push(...groups);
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
  let [size, ends] = [0, 0];
  for await (const lines of splitLines(texts)) {
    for (const [line, following] of lines) {
      const { count } = gatherer;
      if (line && gatherer.take(line, ends)) {
        ends = 0;
        if (opening.length < 5) opening.push(line.slice(0, 2000));
      }
      gatherer.group.written += line + "\n".repeat(following);
      if (gatherer.count > count) size = 0;
      ends += following;
      size += line.length + following;
      if (size > MAX_RECORD_SIZE) {
        yield gatherer.ended;
        throw error("record-too-large");
      }
      if (size > LONGEST_PREAMBLE && !gatherer.count && !gatherer.group.isMarc) {
        throw refuse(opening, gatherer.group);
      }
    }
    yield gatherer.ended.splice(0);
  }
  gatherer.keepIgnored();
  gatherer.endGroup();
  gatherer.release();
  if (!gatherer.count) throw refuse(opening, gatherer.group);
  yield gatherer.ended;
}

/**
 * @param {string[]} opening
 * @param {Group} group
 */
function refuse(opening, { written }) {
  if (/[\0-\x08]/.test(opening.join(""))) return notMarc("binary");
  if (SIGNS.title.test(written) && SIGNS.otherTag.test(written)) {
    return asError(unknownLayout("fields"));
  }
  const rows = opening.slice(-2).map((line) => line.replace(/"[^"]*"/g, ""));
  const isTable = [..."\t,;"].some((separator) => {
    const [one, other] = rows.map((row) => row.split(separator).length);
    return one > 1 && one === other;
  });
  return notMarc(isTable ? "spreadsheet" : "text");
}
