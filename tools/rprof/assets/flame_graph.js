const ROW_HEIGHT = 20;
const NARROWEST_SHARE = 0.001;

const data = JSON.parse(document.getElementById("flame-data").textContent);
const nodes = data.nodes.map(([name, depth, start, weight]) => ({ name: data.names[name], depth, start, weight }));
const [flame, search, reset, matched, details] = ["flame", "search", "reset", "matched", "details"]
  .map((id) => document.getElementById(id));
let zoomed = nodes[0];

const percent = (weight) => `${(100 * weight / nodes[0].weight).toFixed(1)}%`;
const amount = (weight) => data.isTime ? `${weight / 1e6} s` : `${weight.toLocaleString("en")} bytes`;
const contains = (outer, inner) =>
  outer.start <= inner.start && inner.start + inner.weight <= outer.start + outer.weight;
const isMatch = (node) =>
  search.value !== "" && node.depth > 0 && node.name.toLowerCase().includes(search.value.toLowerCase());

/** A name keeps its colour wherever it appears. */
function fillOf(name) {
  let hash = 0;
  for (const character of name) hash = (hash * 31 + character.codePointAt(0)) % 9973;
  return `hsl(${12 + hash % 38} 90% ${68 + hash % 11}%)`;
}

function boxFor(node) {
  const box = document.createElement("button");
  const isAncestor = node.depth < zoomed.depth;
  box.textContent = node.name;
  box.title = `${node.name}: ${amount(node.weight)}, ${percent(node.weight)}`;
  box.classList.toggle("ancestor", isAncestor);
  box.classList.toggle("match", isMatch(node));
  box.style.setProperty("--fill", fillOf(node.name));
  box.style.top = `${node.depth * ROW_HEIGHT}px`;
  box.style.left = isAncestor ? "0" : `${100 * (node.start - zoomed.start) / zoomed.weight}%`;
  box.style.width = isAncestor ? "100%" : `${100 * node.weight / zoomed.weight}%`;
  box.onclick = () => zoomTo(node);
  box.onpointerenter = box.onfocus = () => details.textContent = box.title;
  return box;
}

/** Nodes are in depth-first order, so a match inside a match starts before the outer one ends. */
function matchedWeight() {
  let weight = 0, end = 0;
  for (const node of nodes) {
    if (node.start < end || !isMatch(node)) continue;
    weight += node.weight;
    end = node.start + node.weight;
  }
  return weight;
}

function draw() {
  const visible = nodes.filter((node) =>
    node.depth < zoomed.depth
      ? contains(node, zoomed)
      : contains(zoomed, node) && node.weight >= zoomed.weight * NARROWEST_SHARE
  );
  flame.replaceChildren();
  for (const node of visible) flame.append(boxFor(node));
  flame.style.height = `${(visible.reduce((deepest, node) => Math.max(deepest, node.depth), 0) + 1) * ROW_HEIGHT}px`;
  flame.classList.toggle("searching", search.value !== "");
  matched.textContent = search.value === "" ? "" : `${percent(matchedWeight())} matched`;
  reset.disabled = zoomed === nodes[0];
}

function zoomTo(node) {
  zoomed = node;
  draw();
}

search.addEventListener("input", draw);
reset.addEventListener("click", () => zoomTo(nodes[0]));
addEventListener("keydown", (event) => event.key === "Escape" && zoomTo(nodes[0]));
draw();
