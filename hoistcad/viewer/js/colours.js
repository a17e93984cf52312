// The colour of a part in each mode.

// Up to which utilisation each colour is used. Red is kept for a check that fails.
const UTILISATION = [
  { upTo: 0.5, colour: "#4a86c5" },
  { upTo: 0.7, colour: "#4db3a4" },
  { upTo: 0.9, colour: "#ecd45a" },
  { upTo: 1, colour: "#f09436" },
  { upTo: Infinity, colour: "#d3202a" },
];
const UNCHECKED = "#d5d9de";

function utilisationColour(utilisation) {
  return utilisation === null ? UNCHECKED : UTILISATION.find(({ upTo }) => utilisation <= upTo).colour;
}

function colourBytes(part, mode) {
  return bytesOf(mode === "utilisation" && !part.key ? utilisationColour(part.utilisation) : (part.colour ?? UNCHECKED));
}

// One of the six hatchings of picture.frag. Those of meshing gears differ in slope and spacing.
function hatchOf({ part, tag }) {
  return [0, 5, 2][part.rank] ?? tag % 6;
}

function bytesOf(hex) {
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
}
