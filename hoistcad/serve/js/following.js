// Asks the server to follow the spec, and hands each piece of its answer to the part of the page that shows it.

let following = new AbortController();

// Whatever is shown or on its way belongs to an older spec.
function outdate() {
  following.abort();
  showVerdict("busy", say("sizing"), staleness());
  showMaking("old");
}

// For another file, nothing counts as changed, and the camera finds the new machine.
function startAfresh() {
  before = shown = null;
  machine.unfitted = true;
  showFigures();
}

async function follow() {
  outdate();
  const { signal } = (following = new AbortController());
  let seeking = null;
  let drawn = null;
  const draw = (renewal) => {
    drawn = renewal.then(() => {
      if (!signal.aborted && machine.lacking.every(({ lost }) => lost)) showMaking("whole");
    });
  };
  const listeners = {
    faults(found) {
      showFaults(found);
      showFaultList();
      showMaking("old", say("oldModel"));
    },
    figures(figures) {
      takeFigures(figures);
      showFaults([]);
      if (figures.verdict.state === "none") showMaking("old", say("oldModel"));
      else showMaking(machine.scene ? "old" : "making", say("placing"));
    },
    layout: (layout) => draw(takeLayout(layout)),
    mesh({ shape, packed }) {
      meshes.set(shape, packed);
      draw(renewModel());
    },
    lost({ shape, name, reason }) {
      for (const part of machine.layout.parts) part.lost ||= part.shape === shape;
      addReason(`${say("lost", { name })} ${reason} `, retry());
      draw(renewModel());
    },
    unplaced(reason) {
      if (shown.verdict.state === "holds") overrule({ ...shown.verdict, state: "fails", words: say("unplaced") }, "");
      addReason(sentence(reason));
      showMaking("old", say("oldModel"));
    },
    seeking: () => (seeking = addReason(say("seeking"))),
    concepts(names) {
      const offer = (name) => element("button", { onclick: () => change(CONCEPT, name) }, FORMS[spec.kind].concepts[name].title);
      fill(seeking, say(names.length ? "able" : "noneAble"), ...names.map(offer));
    },
  };
  try {
    const known = HAS_WEBGL ? [...meshes.keys()] : null;
    await listen("follow", { name: spec.name, text: spec.text, known }, signal, listeners);
    await drawn;
  } catch (error) {
    if (signal.aborted) return;
    showVerdict("none", say("noResult"), staleness(), element("p", {}, `${error.message} `, retry()));
    showMaking("old", say("oldModel"));
  }
}

const retry = () => element("button", { onclick: follow }, say("retry"));
