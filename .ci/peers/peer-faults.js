// What a peer gets wrong in a correct file. Each entry explains only the values that its fault can change.

/**
 * @typedef {object} PeerFault
 * @property {RegExp} files The endings of the files that it applies to.
 * @property {string} reason
 * @property {(found: import("./compare.js").Difference, model: import("./compare.js").Model, bytes: Buffer) => boolean} explains
 */

const PUZ = /\.puz$/;
const XD = /\.xd$/;

/** @type {(text: string | null | undefined) => string} */
const ascii = (text) => (text ?? "").replace(/[^!-~]/g, "");

/** @type {PeerFault[]} */
export const PEER_FAULTS = [
  {
    files: PUZ,
    reason: "puzjs refuses a locked or withheld solution",
    explains: ({ theirs }, model) => /Scrambled/.test(theirs ?? "") && !model.features.includes("solution"),
  },
  {
    files: /^\.xd$/,
    reason: "Puzzmo ignores the Special key; xd.circles=design gives it the circles",
    explains: ({ part, ours }, _, bytes) => part === "circle" && ours === "true" && bytes.includes("Special: circle"),
  },
  {
    files: PUZ,
    reason: "puzjs reads Windows-1252 and UTF-8 as Latin-1",
    explains: ({ part, ours, theirs }) =>
      (part === "clue" || part === "cell") && /[^ -~]/.test(ours ?? "") && ascii(ours) === ascii(theirs),
  },
  {
    files: PUZ,
    reason: "puzjs takes a block that is a colon, as in a diagramless puzzle, for a letter",
    explains: ({ part, theirs }, model, bytes) =>
      theirs === ":" || (part === "clue" && bytes.subarray(0x34, 0x34 + model.cells.length).includes(":")),
  },
  {
    files: PUZ,
    reason: "puzjs cannot skip bytes before the header, which come back from the source",
    explains: ({ part }, _, bytes) => part === "opening" && bytes.indexOf("ACROSS&DOWN") > 2,
  },
  {
    files: PUZ,
    reason: "puzjs shows the rebus table of a solution that is all placeholders",
    explains: ({ part }, model, bytes) =>
      part === "cell" && !model.features.includes("solution") && bytes.includes("RTBL"),
  },
  {
    files: XD,
    reason: "Puzzmo takes an absent cell for a letter",
    explains: ({ part, theirs }, model) =>
      model.features.includes("absent-cells") &&
      (theirs === "_" || (part === "opening" && /Could not find/.test(theirs ?? ""))),
  },
  {
    files: XD,
    reason: "Puzzmo finds a barred grid's entries by their answers, so it needs them all, and no rebus",
    explains: ({ part }, { features }, bytes) =>
      part === "opening" && features.includes("bars") && (bytes.includes("Rebus:") || !features.includes("solution")),
  },
  {
    files: XD,
    reason: "Puzzmo shows a line break as the backslash that stands for it",
    explains: ({ part, ours, theirs }) => part === "clue" && ascii(ours) === ascii(theirs?.replaceAll("\\", " ")),
  },
  {
    files: XD,
    reason: "Puzzmo shows the braces of nested markup",
    explains: ({ part, ours, theirs }) => part === "clue" && ours === theirs?.replace(/\{[*/_~^-]|[*/_~^-]\}/g, ""),
  },
  {
    files: XD,
    reason: "Puzzmo does not know the early form of a picture, which comes back from the source",
    explains: ({ part, theirs }, _, bytes) => part === "clue" && bytes.includes(`! ${theirs} |`),
  },
  {
    files: XD,
    reason: "Puzzmo rejects the comma in a picture's data address, which comes back from the source",
    explains: ({ theirs }, _, bytes) => /Commas are not allowed/.test(theirs ?? "") && bytes.includes("base64,"),
  },
];
