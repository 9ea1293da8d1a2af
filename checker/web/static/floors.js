// The screen of a floor: its plan and its defaults to edit, beside the picture and the plate analysis.

import { addPosition } from "./actions.js";
import { analysisPane, analysisProgress } from "./analysis.js";
import { button, h, icon, region } from "./dom.js";
import { chooseDrawing } from "./drawing.js";
import { floorPlan } from "./floor.js";
import { form } from "./form.js";
import { Layers } from "./layers.js";
import { everyPosition, open } from "./list.js";
import { isMapping, put } from "./paths.js";
import { planForm } from "./planform.js";
import { problemList } from "./problems.js";
import { shared } from "./results.js";
import { floorNames, floorOf, floorPlace, floorsOf, nameOf, REVIEW } from "./scopes.js";
import { change, go, notify, store } from "./store.js";
import { announce } from "./toast.js";
import { dialog, t } from "./words.js";

const SWITCH = ["analysis"];
const MOST_TABS = 6;
/** They last as long as the project is open. */
let shownTab = {};

const withFloors = (floors) => put(store.document, ["floors"], floors.length ? floors : undefined);
const describe = (id) => change({ document: withFloors([...floorsOf(), { id }]) }, { place: { screen: "floors", floor: id } });

function askName(title, value, use) {
  const input = h("input", { value, required: true, autofocus: true, "aria-label": t("floor") });
  input.addEventListener("input", () => {
    const name = nameOf(input.value);
    input.setCustomValidity(!name || (name !== value && floorNames().includes(name)) ? t("floors.name_taken") : "");
  });
  function onsubmit(event) {
    event.preventDefault();
    node.close();
    use(nameOf(input.value));
  }
  const fields = [h("span.control", null, input), h("button.primary", null, t("floors.take"))];
  const node = dialog("naming", title, h("form.options", { onsubmit }, t("floor"), fields));
}

/** Everything that names the floor follows. */
function rename(old, name) {
  const renamed = (key) => (item) => (isMapping(item) && nameOf(item[key]) === old ? { ...item, [key]: name } : item);
  const document = { ...withFloors(floorsOf().map(renamed("id"))), defaults: renamed("floor")(store.document.defaults) };
  for (const section of ["positions", ...REVIEW])
    if (Array.isArray(document[section])) document[section] = document[section].map(renamed("floor"));
  change({ document }, { place: { screen: "floors", floor: name } });
}

/** With its positions, which without their plan would be judged as if they stood far from any edge. */
function remove(name) {
  const positions = store.document.positions.filter((position) => floorOf(position) !== name);
  const document = { ...withFloors(floorsOf().filter((floor) => nameOf(floor?.id) !== name)), positions };
  change({ document }, { place: { screen: "floors" } });
  announce(t("floors.removed", { id: name }));
}

function floorTabs(names, shown) {
  const choose = (floor) => go({ screen: "floors", floor }, true);
  const tab = (name) =>
    button(name, () => choose(name), { kind: "tab", "aria-pressed": `${name === shown}`, "data-key": `floor ${name}` });
  const options = names.map((name) => h("option", { selected: name === shown }, name));
  const onchange = (event) => choose(names[event.target.selectedIndex]);
  return names.length > MOST_TABS
    ? h("select", { onchange, "aria-label": t("floor"), "data-key": "floors" }, options)
    : names.map(tab);
}

/** A pane that shows one of several nodes. */
function tabbed(side, parts) {
  function choose(name) {
    shownTab[side] = name;
    notify();
  }
  const tabs = parts.map(([name, label]) => button(label, () => choose(name), { kind: "tab", "data-key": name }));
  const nodes = parts.map(([, , node]) => node);
  function update() {
    parts.forEach(([name, , node], place) => {
      tabs[place].setAttribute("aria-pressed", name === shownTab[side]);
      node.hidden = name !== shownTab[side];
    });
  }
  return { node: h(`section.${side}`, null, h("div.tools", null, h("span.tabs", null, tabs)), nodes), update, choose };
}

function floorPanes(name, place) {
  const [editor, outline, notes] = [form(new Layers(null, place)), planForm(place), h("div")];
  const add = button([icon("add"), t("add_position")], () => addPosition(name), { kind: "link" });
  const picture = floorPlan(open, h("span.filler", null, add));
  const analysis = analysisPane(name, open, () => reveal(SWITCH));
  const input = tabbed("input", [
    ["plan", t("floor_plan"), outline.node],
    ["defaults", t("floors.defaults"), editor.node],
  ]);
  const output = tabbed("output", [
    ["picture", t("terminal.utilisation"), picture.node],
    ["analysis", t("analysis.title"), analysis.node],
  ]);
  output.node.firstChild.after(notes);
  const showProblems = region(notes, problemList);

  function reveal(key) {
    input.choose(key.length ? "defaults" : "plan");
    if (key.length) editor.reveal(key);
  }

  function update() {
    const [{ facts, problems }, items] = [shared(), everyPosition()];
    input.update();
    output.update();
    showProblems(problems);
    if (shownTab.input === "plan") outline.update(problems);
    else editor.update({ problems, ...(facts.size > 0 && { applying: [...facts, ...SWITCH] }) });
    if (shownTab.output === "picture") picture.update(name, items);
    else analysis.update(items);
  }
  return { node: h("div.panes", null, input.node, output.node), update, reveal };
}

function invitation(name) {
  const typed = name ? () => describe(name) : () => askName(t("floors.add"), "", describe);
  const ways = [
    button(t("drawing.choose"), () => chooseDrawing(name), { kind: "primary" }),
    button(t("floors.type_in"), typed),
  ];
  const text = [h("h2", null, t("floors.invitation")), h("p.muted", null, t("floors.invitation_help"))];
  return { node: h("div.start", null, h("section.dropzone", null, text, h("div.options", null, ways))), update() {} };
}

export function floorsScreen() {
  if (shownTab.project !== store.keeper.key) shownTab = { project: store.keeper.key, input: "plan", output: "picture" };
  const [tabs, tools, body, progress] = [h("span.tabs"), h("span.options"), h("div.body"), analysisProgress()];
  const showTabs = region(tabs, (names, name) => floorTabs(JSON.parse(names), name));
  const quiet = (label, onclick) => button(label, onclick, { kind: "quiet" });
  const showTools = region(tools, (name) => [
    name && [
      quiet(t("floors.rename"), () => askName(t("floors.rename"), name, (other) => rename(name, other))),
      quiet([icon("remove"), t("floors.remove")], () => remove(name)),
    ],
    button([icon("add"), t("floors.add")], () => askName(t("floors.add"), "", describe)),
  ]);
  let panes;
  const showBody = region(body, (name, place) => {
    panes = place < 0 ? invitation(name) : floorPanes(name, place);
    return panes.node;
  });

  function update() {
    const names = floorNames();
    const name = names.includes(store.place.floor) ? store.place.floor : names[0];
    showTabs(JSON.stringify(names), name);
    showTools(name);
    showBody(name, floorPlace(name));
    progress.update();
    panes.update();
  }
  const bar = h("div.bar", null, h("h1", { tabindex: -1 }, t("floors.title")), tabs, progress.node, tools);
  const reveal = (key) => panes.reveal?.(key);
  return { node: h("main.floors", null, bar, body), update, reveal, title: () => t("floors.title") };
}
