// The scripts of this folder are joined into one. Text goes into the page only as text nodes, and lists grow on demand.

const PAGE = 100;

const byId = (id) => document.getElementById(id);
const number = (count) => count.toLocaleString("en");
const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
const sum = (items, valueOf) => items.reduce((total, item) => total + valueOf(item), 0);

function spell(millis) {
  if (millis < 999.5) {
    return millis < 1 ? "<1 ms" : `${Math.round(millis)} ms`;
  }
  const seconds = Math.round(millis / 1000);
  return seconds < 120 ? `${(millis / 1000).toFixed(1)} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** In the order in which the keys first occur. */
function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    (groups.get(key) ?? groups.set(key, []).get(key)).push(item);
  }
  return groups;
}

/** A child may be a list of children, and one that is false or missing is left out. */
function make(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  for (const child of children.flat(Infinity).filter(Boolean)) {
    element.append(child);
  }
  return element;
}

const link = (href, className, ...children) => Object.assign(make("a", className, ...children), { href });

function button(text, act) {
  const element = make("button", "", text);
  element.addEventListener("click", () => act(element));
  return element;
}

/** Its content is made when it is first opened. */
function foldable(className, heading, content, isOpen) {
  const details = make("details", className, make("summary", "", heading));
  const fill = () => details.open && details.childElementCount === 1 && details.append(make("div", "body", content()));
  details.addEventListener("toggle", fill);
  details.open = isOpen;
  fill();
  return details;
}

function paged(items, draw, from = 0) {
  const drawn = items.slice(from, from + PAGE).map((item, index) => draw(item, from + index));
  const showMore = (more) => {
    const next = paged(items, draw, from + PAGE);
    more.replaceWith(...next);
    Object.assign(next[0].querySelector("summary") ?? next[0], { tabIndex: 0 }).focus();
  };
  const left = items.length - from - PAGE;
  return left > 0 ? [...drawn, button(`Show more (${number(left)} left)`, showMore)] : drawn;
}

function panel(...children) {
  return Object.assign(make("pre", "panel", children), { tabIndex: 0 });
}
