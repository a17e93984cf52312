// Finds a part as people type it: "42x2" for "42 × 2", "o ring" for "O-ring", "gruebchen" for "Grübchen".

const JOINS_WORDS = document.documentElement.lang !== "en"; // as in "Sicherungsring"

// Lower case without accents, with a decimal point, an x between sizes, and spaces for all other signs.
function plain(text) {
  return text
    .toLowerCase()
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/ß/g, "ss")
    .replace(/([aou])e/g, "$1")
    .replace(/[ø⌀]/g, " ")
    .replace(/(\d),(?=\d)/g, "$1.")
    .replace(/(\d)\s*[x×*]\s*(?=\d)/g, "$1x")
    .replace(/(\d)\s*[x×*]\s*$/, "$1") // the size is still being typed
    .replace(/(?<!\d)\.|\.(?!\d)|[^\p{L}\d.]/gu, " ")
    .replace(/\s+/g, " ")
    .trim();
}

// A pattern for each term. A single letter belongs to the next word, as in "o ring" and "m 8".
// With `whole`, "42" does not find 420, and "ring" finds no bearing, unless the language joins its words.
function patterns(query, whole) {
  return (plain(query).match(/(?:\p{L} )?\S+/gu) ?? []).map((term) => {
    const opensWord = (whole && !JOINS_WORDS) || /^\p{L}[ \d]/u.test(term);
    const start = /^\d/.test(term) ? "(?<![\\d.])0*" : opensWord ? "(?<!\\p{L})" : "";
    const end = whole && /\d$/.test(term) ? "(?!\\.?\\d)" : "";
    const body = term.replaceAll(".", "\\.").replace(/ |(?<=\p{L})(?=[\p{L}\d])/gu, " ?");
    return new RegExp(start + body + end, "u");
  });
}

// Of parts { text, checks: [{ text }] }, with plain texts, those that hold every term. Each is mapped to null
// if its own text does, or else to the first check that gives the rest.
function findParts(parts, query) {
  const found = new Map();
  for (const whole of [true, false]) {
    const terms = patterns(query, whole);
    for (const part of parts) {
      const missing = terms.filter((term) => !term.test(part.text));
      const check = missing.length ? part.checks.find(({ text }) => missing.every((term) => term.test(text))) : null;
      if (check !== undefined) found.set(part, check);
    }
    if (found.size) break;
  }
  return found;
}
