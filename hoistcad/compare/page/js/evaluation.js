// Shows the evaluation for the weights on the sliders.
(() => {
  const data = JSON.parse(document.getElementById("evaluation-data").textContent);
  const { rated, weights: given, best, words, decimalMark } = data;
  const section = document.getElementById("evaluation");
  const reset = document.getElementById("reset-weights");
  const rivals = rated.filter((entry) => entry.ok);
  const byConcept = Object.fromEntries(rated.map((entry) => [entry.concept, entry]));
  const rowOf = (key) => section.querySelector(`[data-criterion="${key}"]`);
  let weights = { ...given };

  // Python prints a figure that lies exactly half way, such as 52 / 64, with an even last digit.
  function fixed(number, digits) {
    const isHalfWay = Math.abs((number * 2 ** (digits + 1)) % 2) === 1;
    const rounded = isHalfWay ? (2 * Math.round((number * 10 ** digits) / 2)) / 10 ** digits : number;
    return rounded.toFixed(digits).replace(".", decimalMark);
  }
  const short = (number) => fixed(number, 2).replace(/[.,]?0+$/, "");
  const signed = (number, rising) => (rising ? "+" : "−") + short(Math.abs(number));
  const say = (text, values) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]);

  function element(tag, className, text = "") {
    return Object.assign(document.createElement(tag), { className, textContent: text });
  }

  function standing(leaders, ideal) {
    if (!rivals.length) return words.noneHolds;
    if (!leaders.length) return words.noWeights;
    const value = fixed(Weighing.score(leaders[0], weights) / ideal, 3);
    const level = leaders.map((entry) => entry.title).join(", ");
    return say(leaders.length > 1 ? words.tie : words.leads, { concept: leaders[0].title, level, value });
  }

  function shiftLine(shift, weight) {
    const rival = byConcept[shift.concept];
    const line = element("div", "shift");
    Object.assign(line.dataset, { weight: shift.weight, concept: shift.concept });
    const values = { concept: rival.title, weight: short(shift.weight), change: signed(shift.weight - weight, shift.rising) };
    const wording = shift.rising ? words.above : shift.weight > 0 ? words.below : words.atZero;
    line.append(element("span", `badge tint-${rival.tint}`, rival.letter), element("span", "", say(wording, values)));
    return line;
  }

  // Under the slider, the stretch in which a rival takes over, in that rival's colour.
  function stretch(shift, end) {
    const mark = element("span", `stretch tint-${byConcept[shift.concept].tint}`);
    const share = Math.min(shift.weight / end, 1);
    Object.assign(mark.style, shift.rising ? { left: `${100 * share}%`, right: 0 } : { left: 0, right: `${100 * (1 - share)}%` });
    return mark;
  }

  function showCriterion(key, decided) {
    const row = rowOf(key);
    const shifts = decided ? Weighing.shifts(rivals, weights, key) : [];
    row.querySelector("output").textContent = short(weights[key]);
    row.classList.toggle("moved", weights[key] !== given[key]);
    row.querySelector(".stretches").replaceChildren(...shifts.map((shift) => stretch(shift, row.querySelector("input").max)));
    for (const place of row.querySelectorAll(".shifts")) {
      const lines = shifts.map((shift) => shiftLine(shift, weights[key]));
      place.replaceChildren(...(lines.length ? lines : [element("span", "firm", decided ? words.firm : "–")]));
    }
  }

  function show() {
    const ideal = Weighing.ideal(weights, best);
    const leaders = ideal ? Weighing.leaders(rivals, weights) : [];
    for (const cell of section.querySelectorAll("#values [data-concept]")) {
      const entry = byConcept[cell.dataset.concept];
      const score = entry && ideal ? Weighing.score(entry, weights) : null;
      section.querySelector(`#scores [data-concept="${cell.dataset.concept}"]`).textContent = score === null ? "–" : short(score);
      cell.querySelector("b").textContent = score === null ? "–" : fixed(score / ideal, 3);
      cell.style.setProperty("--value", score === null ? 0 : score / ideal);
      cell.classList.toggle("winner", Boolean(entry) && entry === leaders[0]);
    }
    for (const key in weights) showCriterion(key, leaders.length > 0);
    document.getElementById("ideal").textContent = say(words.ideal, { sum: short(ideal) });
    reset.disabled = Object.keys(given).every((key) => weights[key] === given[key]);
    const status = document.getElementById("standing");
    status.textContent = standing(leaders, ideal) + (reset.disabled ? "" : ` ${words.moved}`);
    status.className = leaders.length ? `tint-${leaders[0].tint}` : "";
    document.getElementById("moved").hidden = reset.disabled;
    showVerdict(data, ideal ? Weighing.ranked(rivals, weights) : [], weights, { fixed, short, say });
  }

  for (const key in given) {
    const slider = rowOf(key).querySelector("input");
    // The slider itself has no step, so that it can stand on any weight of the spec.
    const digits = Math.max(0, Math.ceil(2 - Math.log10(slider.max)));
    slider.addEventListener("input", () => {
      weights[key] = Number(slider.valueAsNumber.toFixed(digits));
      // The texts above may gain a line, and the slider must stay under the pointer.
      const top = slider.getBoundingClientRect().top;
      show();
      scrollBy(0, slider.getBoundingClientRect().top - top);
    });
  }
  reset.addEventListener("click", () => {
    weights = { ...given };
    for (const key in given) rowOf(key).querySelector("input").value = given[key];
    show();
    rowOf(Object.keys(given)[0]).querySelector("input").focus({ preventScroll: true }); // the button is now disabled
  });
  show();
})();
