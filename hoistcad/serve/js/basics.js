// Elements and words. Every text enters the page as a text node, and never as markup.

const $ = (id) => document.getElementById(id);
const WORDS = JSON.parse($("words-of-page").textContent);
const NOTICE_TIME = 7000; // ms

function say(name, values = {}) {
  return WORDS[name].replace(/\{(\w+)\}/g, (_, field) => values[field]);
}

// The server's reasons may start small, as after "Error:". A key at the start keeps its spelling.
const sentence = (text) => text.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());

// An element with these properties. Children that are empty or false are left out.
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter(Boolean));
  return made;
}

function fill(parent, ...children) {
  parent.replaceChildren(...children.filter(Boolean));
}

let noticeTimer = 0;

function notice(text) {
  $("notice").textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => ($("notice").textContent = ""), NOTICE_TIME);
}
