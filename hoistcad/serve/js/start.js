// Starts the page. `window.machine` is there for the console and the tests.

connectTools();
connectFiles();
connectDownloads();
watchTyping($("text"), () => true, () => $("text").value !== spec.text || waiting, () => rewrite($("text").value));
$("as-form").addEventListener("click", () => showAs("form"));
$("as-text").addEventListener("click", () => showAs("text"));
$("undo").addEventListener("click", undo);
$("keep").addEventListener("click", keep);
$("forget").addEventListener("click", forget);
$("restore").addEventListener("click", () => advance(() => takenBack(kept.spec)));
for (const button of document.querySelectorAll("[data-close]")) {
  button.addEventListener("click", () => button.closest("dialog").close());
}
window.machine = machine;
outdate();
firstSpec().then(start, (error) => showVerdict("none", say("noResult"), "", element("p", {}, error.message)));
