// What the Java side packs for each puzzle. False and empty texts are left out.

/** @typedef {string | string[][]} RichText Plain, or spans: each is its text and the elements that it stands in. */

/**
 * @typedef {object} Credits
 * @property {string} id
 * @property {RichText} [title]
 * @property {RichText[]} byline
 * @property {RichText[]} notes
 * @property {RichText[]} afterwards Shown once it is solved.
 * @property {RichText[]} smallPrint
 */

/**
 * @typedef {object} Cell
 * @property {"block" | "absent"} [type] Left out for a cell to fill in.
 * @property {string[]} answers Whatever counts as right; none if the answer is unknown.
 * @property {string} [given]
 * @property {string} [label]
 * @property {boolean} [circled]
 * @property {boolean} [shaded]
 * @property {string} [background]
 * @property {string} [color]
 * @property {string} [bars] Sides, such as "left top".
 * @property {Record<string, string>} [captions] By their place, such as "top right".
 */

/**
 * @typedef {object} Clue
 * @property {string} [label]
 * @property {RichText} [text]
 * @property {number[][]} [entries] The cells of its entry, and of any that are linked to it.
 * @property {number[]} [references] The cells that its text points to.
 * @property {RichText[]} [hints]
 * @property {RichText} [explanation]
 */

/** @typedef {{heading?: string, clues: Clue[]}} ClueList */

/**
 * @typedef {object} CrosswordParts
 * @property {"crossword"} kind
 * @property {number} width
 * @property {Cell[]} cells
 * @property {ClueList[]} lists
 * @property {number[][]} unclued
 * @property {boolean} [diagramless]
 * @property {boolean} [labelsShareLetters]
 */

/** @typedef {[length: number, ink: number]} Block */

/**
 * @typedef {object} NonogramParts
 * @property {"nonogram"} kind
 * @property {{shade: string, text: string}[]} colors The background, and then the inks.
 * @property {Block[][]} rows
 * @property {Block[][]} columns
 */

/**
 * @typedef {object} DrawingParts
 * @property {"drawing"} kind
 * @property {number} width
 * @property {number} height
 * @property {number} cellPixels
 * @property {Record<string, string>[]} shapes The attributes of each, with its `element` and any `content`.
 * @property {ClueList[]} lists
 */

/** @typedef {Credits & CrosswordParts} Crossword */
/** @typedef {Credits & NonogramParts} Nonogram */
/** @typedef {Credits & DrawingParts} Drawing */
/** @typedef {Crossword | Nonogram | Drawing} Puzzle */

export {};
