// Compares what the peers read in the files of a folder with the models that PeerFiles put beside them.
import console from "node:console";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { PEER_FAULTS } from "./peer-faults.js";
import { readWithPuzjs, readWithPuzzmo } from "./readers.js";

/** @typedef {import("./readers.js").Crossword & {source: string, features: string[]}} Model */

/**
 * One value that a peer has otherwise than the model.
 *
 * @typedef {object} Difference
 * @property {"opening" | "size" | "cell" | "circle" | "clue" | "answer"} part
 * @property {string | null | undefined} ours
 * @property {string | null | undefined} theirs
 */

const OUTPUTS = [
  { suffix: ".puz", read: readWithPuzjs, unknown: /^[X ]$/ },
  { suffix: ".xd", read: readWithPuzzmo, unknown: /^\?$/ },
  { suffix: ".design.xd", read: readWithPuzzmo, unknown: /^\?$/ },
];

/** @type {(text: string) => string} */
const words = (text) => text.replace(/[\s\p{Cc}]+/gu, " ").trim();

/**
 * @param {Model} model
 * @param {import("./readers.js").Crossword} peer
 * @param {RegExp} unknown What the format has in a cell without an answer.
 * @returns {Difference[]}
 */
function differences(model, peer, unknown) {
  if (peer.width !== model.width || peer.cells.length !== model.cells.length) {
    return [{ part: "size", ours: `${model.cells.length} cells`, theirs: `${peer.cells.length} cells` }];
  }
  /** @type {Difference[]} */
  const found = [];
  /** @type {(part: Difference["part"], ours: Difference["ours"], theirs: Difference["theirs"]) => void} */
  const compare = (part, ours, theirs) => {
    // Both formats have answers in capitals, and xd marks a circle by a small letter.
    const same = part === "cell" || part === "answer" ? ours?.toUpperCase() === theirs?.toUpperCase() : ours === theirs;
    if (!same) {
      found.push({ part, ours, theirs });
    }
  };
  model.cells.forEach((answer, i) => {
    compare("cell", answer, answer === "" && unknown.test(peer.cells[i] ?? "") ? "" : peer.cells[i]);
    compare("circle", String(model.circles.includes(i)), String(peer.circles.includes(i)));
  });
  const theirs = new Map(peer.clues.map((clue) => [clue.name, clue]));
  for (const ours of model.clues) {
    const clue = theirs.get(ours.name);
    theirs.delete(ours.name);
    compare("clue", words(ours.text), clue && words(clue.text));
    if (clue?.answer !== undefined) {
      compare("answer", ours.answer, clue.answer);
    }
  }
  theirs.forEach((clue) => clue.text !== "" && compare("clue", undefined, clue.text));
  return found;
}

const folder = process.argv[2];
let failed = false;
for (const { suffix, read, unknown } of OUTPUTS) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const name of readdirSync(folder).filter((file) => file.endsWith(".json"))) {
    const file = join(folder, name.replace(".json", suffix));
    if (!existsSync(file)) {
      continue;
    }
    /** @type {Model} */
    const model = JSON.parse(readFileSync(join(folder, name), "utf8"));
    const bytes = readFileSync(file);
    /** @type {Difference[]} */
    let found;
    try {
      found = differences(model, read(bytes), unknown);
    } catch (error) {
      found = [{ part: "opening", ours: "", theirs: String(error) }];
    }
    const reasons = found.map(
      (difference) =>
        PEER_FAULTS.find((fault) => fault.files.test(suffix) && fault.explains(difference, model, bytes))?.reason,
    );
    const unexplained = found.filter((_, i) => reasons[i] === undefined);
    if (unexplained.length > 0) {
      failed = true;
      console.error(`${model.source} as ${name.replace(".json", suffix)}: ${JSON.stringify(unexplained.slice(0, 2))}`);
    }
    for (const reason of found.length === 0 ? ["read as the model has them"] : new Set(reasons)) {
      counts.set(reason ?? "UNEXPLAINED", (counts.get(reason ?? "UNEXPLAINED") ?? 0) + 1);
    }
  }
  failed ||= !counts.has("read as the model has them");
  console.log(`Files named ${suffix}:`);
  [...counts]
    .sort((a, b) => b[1] - a[1])
    .forEach(([reason, count]) => console.log(`${String(count).padStart(6)} ${reason}`));
}
process.exitCode = failed ? 1 : 0;
