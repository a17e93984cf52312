// Requests to the server. Each carries the token of the page's own address.

const TOKEN = new URLSearchParams(location.search).get("token");

function address(route, more = {}) {
  return `/${route.split("/").map(encodeURIComponent).join("/")}?${new URLSearchParams({ token: TOKEN, ...more })}`;
}

// An error has a message for the user, and what the server sent with it.
async function send(route, body, { signal, query } = {}) {
  const options = body ? { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) } : {};
  const response = await fetch(address(route, query), { ...options, signal }).catch(() => null);
  if (!response || response.status === 403) throw new Error(say("offline"));
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({}));
  throw Object.assign(new Error(answer.error ?? say("broken")), answer);
}

async function ask(route, body, options) {
  return (await send(route, body, options)).json();
}

// Gives each line of a long answer to the listener of its name. The signal ends the server's work too.
async function listen(route, body, signal, listeners) {
  const lines = (await send(route, body, { signal })).body.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = ""; ; ) {
    const { value, done } = await lines.read().catch(() => ({ done: true }));
    if (done) throw new Error(say(await ask("specs").then(() => "broken", () => "offline")));
    const whole = (rest + value).split("\n");
    rest = whole.pop();
    for (const line of whole) {
      signal.throwIfAborted();
      const [[name, news]] = Object.entries(JSON.parse(line));
      if (name === "error") throw new Error(news);
      if (name === "done") return;
      listeners[name](news);
    }
  }
}
