declare module "puzjs" {
  const Puz: {
    decode(bytes: Uint8Array): {
      grid: (string | { solution: string })[][];
      circles: number[];
      clues: { across: string[]; down: string[] };
    };
  };
  export default Puz;
}
