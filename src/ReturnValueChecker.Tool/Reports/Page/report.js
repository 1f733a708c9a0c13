"use strict";
// Everything that comes from the data is appended as a text node, never parsed as HTML.
const { titles, advice, groups, findings } = JSON.parse(document.getElementById("data").textContent);
const PAGE = 100, BARS = 8, MORE_BARS = 50;
const FACETS = ["rule", "project", "callee"];

const byId = id => document.getElementById(id);
const number = count => count.toLocaleString("en-US");
const chosen = new Map();
const barsShown = new Map(FACETS.map(facet => [facet, BARS]));
let matches = [], shown = 0;

for (const finding of findings) {
  const code = finding.source.filter(line => line[2]).map(line => line.slice(1).join(""));
  finding.text = [finding.rule, finding.project, finding.callee, finding.file, finding.message, ...code].join("\n").toLowerCase();
}

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function label(facet, key) {
  if (facet === "rule") return [key, titles[key]];
  if (facet === "project") return [key, ""];
  const parts = key.split(".");
  return [parts.slice(-2).join("."), parts.slice(0, -2).join(".")];
}

function bar(facet, key, count, most) {
  const [name, note] = label(facet, key);
  const isPressed = chosen.get(facet) === key;
  const length = element("i");
  length.style.width = `${100 * count / most}%`;
  const button = element("button", { className: "bar", title: facet === "rule" ? note : key },
    element("span", {}, name, element("small", {}, note)), element("b", {}, number(count)), length);
  button.setAttribute("aria-pressed", isPressed);
  button.onclick = () => {
    const position = [...byId(facet).children].indexOf(button);
    isPressed ? chosen.delete(facet) : chosen.set(facet, key);
    update();
    byId(facet).children[position]?.focus();
  };
  return button;
}

// A chart ignores its own choice, so that the alternatives stay in view.
function drawChart(facet, candidates) {
  const counts = new Map(chosen.has(facet) ? [[chosen.get(facet), 0]] : []);
  for (const finding of candidates) {
    if (finding[facet] && fitsChoices(finding, facet)) counts.set(finding[facet], (counts.get(finding[facet]) ?? 0) + 1);
  }
  const rows = [...counts].sort((a, b) => b[1] - a[1] || a[0].localeCompare(b[0]));
  const visible = rows.filter(([key], index) => index < barsShown.get(facet) || key === chosen.get(facet));
  byId(facet).replaceChildren(...visible.map(([key, count]) => bar(facet, key, count, Math.max(1, rows[0][1]))));
  if (visible.length < rows.length) {
    const onclick = () => {
      barsShown.set(facet, barsShown.get(facet) + MORE_BARS);
      drawChart(facet, candidates);
    };
    byId(facet).append(element("button", { className: "others", onclick }, `${number(rows.length - visible.length)} more`));
  }
}

function fitsChoices(finding, ignoredFacet) {
  for (const [facet, key] of chosen) {
    if (facet !== ignoredFacet && finding[facet] !== key) return false;
  }
  return true;
}

function card(finding) {
  const lines = finding.source.map(([line, before, marked, after]) =>
    element("div", {}, element("span", { className: "number" }, line), before, marked ? element("mark", {}, marked) : "", after ?? ""));
  const place = element("code", {}, finding.line ? `${finding.file}:${finding.line}` : finding.file);
  const heading = element("p", { className: "place" }, element("b", { title: titles[finding.rule] }, finding.rule), place);
  return element("article", {}, heading, element("p", {}, finding.message), lines.length ? element("pre", {}, ...lines) : "");
}

function groupHeading({ callee, reason, command }) {
  const title = callee ? element("h3", {}, element("code", {}, callee), `: ${reason}`) : element("h3", {}, reason);
  return command ? [title, element("p", { className: "advice" }, `${advice} `, element("code", {}, command))] : [title];
}

// Only a page at a time is in the document, which keeps it quick however many findings there are.
function showMore() {
  for (const end = Math.min(shown + PAGE, matches.length); shown < end; shown++) {
    if (matches[shown].group !== matches[shown - 1]?.group) byId("findings").append(...groupHeading(groups[matches[shown].group]));
    byId("findings").append(card(matches[shown]));
  }
  byId("more").hidden = shown === matches.length;
  byId("more").textContent = `Show more (${number(matches.length - shown)} left)`;
}

function update() {
  const words = byId("filter").value.toLowerCase().split(/\s+/).filter(Boolean);
  const candidates = findings.filter(finding => words.every(word => finding.text.includes(word)));
  FACETS.forEach(facet => drawChart(facet, candidates));
  matches = candidates.filter(finding => fitsChoices(finding));
  byId("status").textContent = `${number(matches.length)} of ${number(findings.length)}`;
  byId("clear").hidden = words.length + chosen.size === 0;
  byId("findings").replaceChildren();
  shown = 0;
  showMore();
  scrollTo(0, Math.min(scrollY, document.querySelector("main").offsetTop));
}

byId("filter").oninput = update;
byId("more").onclick = showMore;
byId("clear").onclick = () => {
  byId("filter").value = "";
  chosen.clear();
  update();
};
document.querySelector("main").hidden = findings.length === 0;
update();
