// Has each peer read a file, and gives the result in one form.
import { Buffer } from "node:buffer";
import console from "node:console";
import Puz from "puzjs";
import { xdToJSON } from "xd-crossword-tools-parser";

/**
 * @typedef {object} Crossword
 * @property {number} width
 * @property {(string | null)[]} cells The answers, row by row; null for a block.
 * @property {number[]} circles Indexes of cells.
 * @property {{name: string, text: string, answer?: string}[]} clues
 */

/**
 * @param {Buffer} bytes
 * @returns {Crossword}
 */
export function readWithPuzjs(bytes) {
  // It reads on for ever in a file with too few clues; the padding makes those empty instead.
  const padded = Buffer.concat([bytes, Buffer.alloc(2 * bytes[0x2c] * bytes[0x2d] + 4)]);
  const log = console.log;
  console.log = () => {};
  try {
    const puzzle = Puz.decode(padded);
    /** @type {(letter: string, texts: string[]) => Crossword["clues"]} */
    const named = (letter, texts) => texts.flatMap((text, number) => ({ name: letter + number, text }));
    return {
      width: puzzle.grid[0].length,
      cells: puzzle.grid.flat().map((cell) => (typeof cell !== "string" ? cell.solution : cell === "." ? null : cell)),
      circles: puzzle.circles,
      clues: [...named("A", puzzle.clues.across), ...named("D", puzzle.clues.down)],
    };
  } finally {
    console.log = log;
  }
}

/**
 * @param {Buffer} bytes
 * @returns {Crossword}
 */
export function readWithPuzzmo(bytes) {
  const puzzle = xdToJSON(bytes.toString("utf8"));
  if (puzzle.report.errors.length > 0) {
    throw new Error(puzzle.report.errors[0].message);
  }
  const width = puzzle.tiles[0].length;
  const tiles = puzzle.tiles.flat();
  /** @type {(index: number) => boolean} */
  const isCircled = (index) => {
    const rule = puzzle.design?.positions[Math.floor(index / width)]?.[index % width];
    return rule !== undefined && puzzle.design?.styles[rule]?.background === "circle";
  };
  /** @type {(letter: string, clues: typeof puzzle.clues.across) => Crossword["clues"]} */
  const named = (letter, clues) =>
    clues.map((clue) => ({
      name: letter + clue.number,
      text: clue.display.map((part) => part[1]).join(""),
      answer: clue.answer,
    }));
  return {
    width,
    cells: tiles.map((tile) =>
      tile.type === "letter" ? tile.letter : tile.type === "rebus" ? tile.word : tile.type === "blank" ? null : "*",
    ),
    circles: [...tiles.keys()].filter(isCircled),
    clues: [...named("A", puzzle.clues.across), ...named("D", puzzle.clues.down)],
  };
}
