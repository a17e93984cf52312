// The dialogs that open and save a spec.

async function offerSpecs() {
  const { folder, files, examples } = await ask("specs");
  const offer = (name, title, example) =>
    element("button", { onclick: () => openWith(ask("open", { name, example })) }, title, title !== name && element("small", {}, name));
  $("folder").textContent = folder;
  fill($("own-specs"), ...files.map((name) => offer(name, name, false)), !files.length && element("p", { className: "note" }, say("noSpecs")));
  fill($("examples"), ...examples.map(([name, title]) => offer(name, title, true)));
  $("open-fault").textContent = "";
  $("open-dialog").showModal();
}

async function openWith(answer) {
  try {
    const opened = await answer;
    $("open-dialog").close();
    if (spec.text !== spec.clean) notice(say("opened", opened));
    start(opened);
  } catch (error) {
    $("open-fault").textContent = error.message;
  }
}

function offerSaving(name = spec.name) {
  $("save-name").value = name;
  clearSaveFault();
  $("save-dialog").showModal();
  $("save-name").select();
}

function clearSaveFault() {
  $("save-fault").textContent = "";
  $("replace").hidden = true;
}

// `digest` is that of the file which the user has seen, or has agreed to replace.
async function save(name, digest = name === spec.name ? spec.digest : null) {
  await queue;
  try {
    const saved = await ask("save", { name, text: spec.text, digest });
    // What is known of the file on disk does not go back with the text.
    const versions = [spec, ...earlier, kept?.spec].filter((own) => own?.opening === spec.opening);
    for (const version of versions) Object.assign(version, { name, digest: saved.digest, clean: saved.text });
    $("save-dialog").close();
    notice(say("saved", saved));
    showSpec();
  } catch (error) {
    if (!$("save-dialog").open) offerSaving(name);
    $("save-fault").textContent = error.digest ? say(digest ? "changedOnDisk" : "exists", { name }) : error.message;
    $("replace").hidden = !error.digest;
    $("replace").onclick = () => save(name, error.digest);
  }
}

function connectFiles() {
  const saveAsNamed = () => save($("save-name").value.trim().replace(/(\.toml)?$/i, (suffix) => suffix || ".toml"));
  $("open").addEventListener("click", () => offerSpecs().catch((error) => notice(error.message)));
  $("choose").addEventListener("click", () => $("upload").click());
  $("upload").addEventListener("change", async () => {
    const [file] = $("upload").files;
    if (file) await openWith(ask("upload", file, { query: { name: file.name } }));
    $("upload").value = "";
  });
  $("save").addEventListener("click", () => offerSaving());
  $("save-now").addEventListener("click", saveAsNamed);
  $("save-name").addEventListener("input", clearSaveFault);
  $("save-name").addEventListener("keydown", (event) => event.key === "Enter" && (event.preventDefault(), saveAsNamed()));
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (document.querySelector("dialog[open]")) return;
    document.activeElement.dispatchEvent(new Event("change")); // what is being typed counts
    if (spec.digest) save(spec.name);
    else offerSaving();
  });
  addEventListener("beforeunload", (event) => (spec.text !== spec.clean || unentered.size) && event.preventDefault());
}
