// The dialog that builds the spec and offers its files. Closing it calls a running build off.

let building = new AbortController();
let builtFrom = null;

const outputs = () => [...$("outputs").querySelectorAll(":checked")].map(({ value }) => value);
const order = () => JSON.stringify([spec.name, spec.text, outputs()]);

// Files are offered only while they are those of the spec and the ticked outputs.
function showBuild(running = false) {
  $("built").hidden = running || builtFrom !== order();
  $("building").hidden = !running;
  $("outputs").disabled = running;
  // It can be built again, since a catalogue may have changed, or another tab's build replaced this one.
  $("build").classList.toggle("primary", $("built").hidden);
  $("build").disabled = running || !outputs().length;
}

async function build() {
  await queue;
  const { signal } = (building = new AbortController());
  const { name, text } = spec;
  const showProgress = ({ done, total }) => {
    if (total) Object.assign($("progress"), { max: total, value: done });
    else $("progress").removeAttribute("value");
  };
  $("download-fault").textContent = "";
  $("task").textContent = say("building");
  showProgress({});
  showBuild(true);
  follow(); // so that the figures are from the same catalogues and history as the files
  try {
    await listen("build", { name, text, outputs: outputs() }, signal, { progress: showProgress, built: takeBuild });
  } catch (error) {
    if (!signal.aborted) $("download-fault").textContent = error.message;
  }
  showBuild();
  ($("built").hidden ? $("build") : $("archive")).focus();
}

function takeBuild({ verdict, files, archive }) {
  builtFrom = order();
  Object.assign($("built-verdict"), { className: verdict.state, textContent: `${verdict.words} ${verdict.reason}` });
  if (!document.body.classList.contains("stale") && verdict.state !== "none") overrule(verdict, say("built"));
  $("archive").href = address(`files/${archive}`);
  const folders = new Map([["", []]]);
  for (const file of files.toSorted()) {
    const [, ...path] = file.split("/");
    const link = element("a", { href: address(`files/${file}`), download: "" }, path.pop());
    folders.set(path.join("/"), [...(folders.get(path.join("/")) ?? []), link]);
  }
  const list = ([folder, links]) => {
    const all = element("div", { className: "links" }, ...links);
    return folder ? element("details", {}, element("summary", {}, `${folder} (${links.length})`), all) : all;
  };
  fill($("files"), ...[...folders].map(list));
}

function connectDownloads() {
  $("download").addEventListener("click", async () => {
    await queue;
    $("download-fault").textContent = "";
    showBuild();
    $("download-dialog").showModal();
    ($("built").hidden ? $("build") : $("archive")).focus();
  });
  $("outputs").addEventListener("change", () => showBuild());
  $("build").addEventListener("click", build);
  $("download-dialog").addEventListener("close", () => building.abort());
}
