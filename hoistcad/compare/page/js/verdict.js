// The verdict at the top of the page for any weights, in the words of verdict.py.
// `order` has the rivals that can win, the best first; `wording` comes from evaluation.js.
function showVerdict({ rated, best, titles, verdict, words: labels }, order, weights, { fixed, short, say }) {
  const section = document.getElementById("verdict");
  const words = { ...labels, ...verdict };
  const ideal = Weighing.ideal(weights, best);
  const valueOf = (entry) => Weighing.score(entry, weights) / ideal;
  const [winner, second] = order;
  const names = { winner: winner?.concept, second: second?.concept };

  function conclusion() {
    if (!ideal) return words.noWeights;
    if (!second) return say(winner ? words.alone : words.none, names);
    const level = Weighing.leaders(order, weights).map((entry) => entry.concept);
    const figures = { value: fixed(valueOf(winner), 3), next: fixed(valueOf(second), 3) };
    return say(level.length > 1 ? words.tie : words.wins, { ...names, ...figures, concepts: level.join(", ") });
  }

  function grounds() {
    if (!second) return "";
    const leads = Weighing.leads(winner, second, weights);
    const listed = (sign, sense) =>
      leads.flatMap(({ key, lead }) => (lead * sense > 0 ? `${titles[key]} ${sign}${short(Math.abs(lead))}` : [])).join(", ");
    const [gains, losses] = [listed("+", 1), listed("−", -1)];
    if (!gains) return say(words.alike, names);
    return `${say(words.gains, { ...names, criteria: gains })} ${say(losses ? words.loses : words.neverLoses, { criteria: losses })}`;
  }

  section.querySelector(".conclusion").textContent = conclusion();
  for (const place of document.querySelectorAll(".grounds")) place.textContent = grounds();
  for (const entry of rated) {
    const card = section.querySelector(`[data-concept="${entry.concept}"]`);
    card.querySelector(".value b").textContent = ideal ? fixed(valueOf(entry), 3) : "–";
    card.querySelector(".value").style.setProperty("--value", ideal ? valueOf(entry) : 0);
    if (!entry.ok) continue;
    const tag = card.querySelector(".tag");
    card.classList.toggle("winner", entry === winner);
    tag.classList.toggle("wins", entry === winner);
    tag.hidden = !ideal;
    tag.textContent = entry === winner ? words.winner : say(words.rank, { rank: Weighing.rank(entry, order, weights) });
  }
  if (section.dataset.winner === (winner?.concept ?? "")) return;
  section.dataset.winner = winner?.concept ?? "";
  section.dispatchEvent(new Event("winner"));
}
