// The arithmetic of the weighted evaluation, as in hoist.comparing.evaluation. It knows nothing of the page.
// A rival is {concept, points: {criterion: value}}; weights are {criterion: weight}.
const Weighing = (() => {
  const DIGITS = 9; // values that agree to so many decimals are tied
  const EQUAL = 10 ** -DIGITS;
  const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
  const score = (rival, weights) => sum(Object.entries(weights).map(([key, weight]) => weight * rival.points[key]));
  const ideal = (weights, best) => best * sum(Object.values(weights));

  // Those of the highest score, in the order given.
  function leaders(rivals, weights) {
    const highest = Math.max(...rivals.map((rival) => score(rival, weights)));
    return rivals.filter((rival) => score(rival, weights) > highest - EQUAL);
  }

  // Equal scores share a rank.
  const rank = (rival, rivals, weights) => 1 + rivals.filter((other) => score(other, weights) > score(rival, weights) + EQUAL).length;
  const ranked = (rivals, weights) => rivals.toSorted((a, b) => rank(a, rivals, weights) - rank(b, rivals, weights));

  // By how much one leads another in each criterion, the largest difference first.
  function leads(one, other, weights) {
    const lead = (key) => Number((weights[key] * (one.points[key] - other.points[key])).toFixed(DIGITS));
    return Object.keys(weights).map((key) => ({ key, lead: lead(key) })).sort((a, b) => Math.abs(b.lead) - Math.abs(a.lead));
  }

  // The nearest weight below, and above, at which a rival draws level with the winner. A score is linear in each weight.
  function shifts(rivals, weights, key) {
    const others = { ...weights, [key]: 0 };
    if (!Object.values(others).some(Boolean)) return []; // the only weight that counts scales all sums alike
    const [winner] = leaders(rivals, weights);
    const found = rivals.flatMap((rival) => {
      const slope = winner.points[key] - rival.points[key];
      const weight = Number(((score(rival, others) - score(winner, others)) / slope).toFixed(DIGITS)) + 0;
      return slope && weight >= 0 ? [{ weight, slope, concept: rival.concept, rising: slope < 0 }] : [];
    });
    // Of two that draw level at once, the one with the steeper slope leads beyond.
    found.sort((a, b) => a.weight - b.weight || a.slope - b.slope || (a.concept < b.concept ? -1 : 1));
    return [found.findLast((shift) => !shift.rising), found.find((shift) => shift.rising)].filter(Boolean);
  }

  return { score, ideal, leaders, rank, ranked, leads, shifts };
})();
