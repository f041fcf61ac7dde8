/** Makes a record of its lines. */

import { decodeEscaped } from "../encoding.js";
import { FILL } from "../fixed-fields.js";
import { damaged, loss, note } from "../messages.js";
import { isNumeric } from "../record.js";
import { OTHER_RECORD_TYPES, finishRecord } from "../repair.js";
import { strip, stripEnd, stripStart } from "../strings.js";
import { fieldsFromLabels } from "./connexion.js";
import { readControlField, readLeader, restoreLength } from "./control-fields.js";
import { Delimiter } from "./delimiters.js";
import { IndicatorLayout } from "./indicators.js";
import { LEADER, startsWithSubfield } from "./lines.js";
import { expandMnemonics } from "./mnemonics.js";

/** @import {Loss, Notice, Result} from "../record.js" */
/** @typedef {{tag: string, rest: string}} Line */

const EXCERPT = /^[^\0-\x1f\ud800-\udfff]{0,40}/;

/**
 * @param {import("./group.js").Group} group
 * @returns {Result}
 */
export function assemble(group) {
  /** @type {Notice[]} */
  const notices = [];
  /** @type {Loss[]} */
  const losses = [];
  const marcedit = group.style === "marcedit";
  const rests = decodeEscaped(group.parts.map(join), "", notices);
  // MarcEdit keeps the spaces in a field, but a copy from a web page has one after every line.
  const exact = marcedit && 2 * rests.filter((rest) => /[ \t]$/.test(rest)).length <= rests.length;
  const given = rests[group.tags.indexOf(LEADER)];
  let leader = given === undefined ? undefined : readLeader(given, marcedit, notices, losses);
  // Aleph's sequential form starts every record with FMT: it belongs to the layout.
  const layoutTags = group.style === "aleph" ? [LEADER, "FMT"] : [LEADER];
  const lines = group.tags
    .map((tag, index) => ({ tag, rest: rests[index] }))
    .filter(({ tag }) => !layoutTags.includes(tag));
  if (!lines.length) return damaged("no-fields");

  const data = lines.filter(isDataField);
  const delimiter = new Delimiter(data.map(({ rest }) => rest), marcedit, exact);
  const layout = new IndicatorLayout(data, delimiter);
  const bibliographic = !leader || !OTHER_RECORD_TYPES[leader[6]];
  const inMarc8 = leader?.[9] !== "a";
  const control = lines.find(({ tag }) => tag < "008")?.rest ?? " ";
  const gap = control.length - stripStart(control).length;
  const tags = lines.map(({ tag }) => tag);
  const values = lines.map((line) => {
    let value;
    if (isDataField(line)) {
      const [indicators, text] = layout.split(line);
      value = indicators + delimiter.markSubfields(line.tag, text);
    } else {
      value = readControlField(line, group.style, exact, gap);
      if (bibliographic && !marcedit) value = restoreLength(line.tag, value, notices, losses);
    }
    return marcedit && value.includes("{") ? expandMnemonics(value, inMarc8, notices) : value;
  });

  /** @type {Map<string, string>} */
  let added = new Map();
  if (group.labels.size && (leader === undefined || !tags.includes("008"))) {
    [leader, added] = fieldsFromLabels(group.labels, leader, tags, notices, losses);
  }
  if (!tags.includes("008") && !added.has("008") && bibliographic && !(marcedit && leader)) {
    added.set("008", FILL.repeat(40));
    losses.push(loss("008", "absent"));
    note(notices, "missing-008");
  }
  for (const [tag, value] of added) {
    const next = tags.findIndex((other) => other > tag);
    const at = next === -1 ? tags.length : next;
    tags.splice(at, 0, tag);
    values.splice(at, 0, value);
  }

  if (layout.assumed.size) note(notices, "indicator-assumed", [...layout.assumed].join(", "));
  if (group.joined) note(notices, "joined-lines", group.joined);
  if (group.ignored) note(notices, "ignored-lines", strip(EXCERPT.exec(group.ignored)?.[0] ?? ""));
  return finishRecord(leader, tags, values, notices, losses);
}

/** @param {string[]} parts */
function join(parts) {
  return parts.length === 1 ? parts[0] : parts.map((part) => stripEnd(part)).join(" ");
}

/** @param {Line} line */
function isDataField({ tag, rest }) {
  return isNumeric(tag) ? tag >= "010" : startsWithSubfield(rest);
}
