// Progress is kept by the puzzle's id. A browser may forbid storage, and the puzzle then plays without it.

/** @typedef {{seconds: number, solved: boolean, cells: unknown[]}} Progress */

/**
 * @param {string} id
 * @returns {Progress}
 */
export function loadProgress(id) {
  try {
    const saved = JSON.parse(localStorage.getItem(`puzzlekit:${id}`) ?? "{}");
    return {
      seconds: Number(saved.seconds) || 0,
      solved: saved.solved === true,
      cells: Array.isArray(saved.cells) ? saved.cells : [],
    };
  } catch {
    return { seconds: 0, solved: false, cells: [] };
  }
}

/**
 * @param {string} id
 * @param {Partial<Progress>} changes
 * @returns {boolean} Whether the browser kept it.
 */
export function saveProgress(id, changes) {
  try {
    localStorage.setItem(`puzzlekit:${id}`, JSON.stringify({ ...loadProgress(id), ...changes }));
    return true;
  } catch {
    return false;
  }
}
