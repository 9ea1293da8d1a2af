// The screen of a floor: its plan and its defaults to edit, beside the picture and the plate analysis.

import { listOf, nameOf } from "../base/paths.js";
import { known, t } from "../base/words.js";
import { Form } from "../forms/form.js";
import { LevelForm } from "../forms/level_form.js";
import { planParts } from "../forms/plan_form.js";
import { problemList } from "../forms/problems.js";
import { announce } from "../forms/toast.js";
import { chooseDrawing } from "../intake/drawing.js";
import { analysisPane, analysisProgress, mapsPane, useAnalysis } from "../plans/analysis.js";
import { FloorPlan } from "../plans/floor_plan.js";
import { buildingPane, stack } from "../plans/storeys.js";
import { addPosition } from "../project/actions.js";
import { floorEntry } from "../project/entries.js";
import { DefaultLayers } from "../project/layers.js";
import { floorNamed, floorNames, results } from "../project/results.js";
import { changeOnServer, go, store, write } from "../project/store.js";
import { attempt, dialog } from "../ui/dialog.js";
import { button, h, icon, select, tab, useLayoutEffect, useState } from "../ui/elements.js";
import { open } from "./list.js";

const MOST_TABS = 6;

function Naming({ value, close }) {
  const [text, setText] = useState(value);
  function oninput({ target }) {
    const name = nameOf(target.value);
    target.setCustomValidity(!name || (name !== value && floorNames().includes(name)) ? t("floors.name_taken") : "");
    setText(target.value);
  }
  function onsubmit(event) {
    event.preventDefault();
    close(nameOf(event.target.querySelector("input").value));
  }
  const input = h("input", { value: text, required: true, autofocus: true, "aria-label": t("floor"), oninput });
  return h("form.options", { onsubmit }, t("floor"), h("span.control", null, input), h("button.primary", null, t("floors.take")));
}

const describe = (id) => write(["floors"], [...listOf(store.document.floors), { id }], { place: { screen: "floors", floor: id } });

async function addFloor() {
  const name = await dialog("naming", t("floors.add"), Naming, { value: "" });
  if (name) describe(name);
}

async function rename(floor) {
  const name = await dialog("naming", t("floors.rename"), Naming, { value: floor });
  if (name) attempt("not_changed", () => changeOnServer("rename_floor", { floor, name }, { place: { screen: "floors", floor: name } }));
}

const remove = (floor) =>
  attempt("not_changed", async () => {
    await changeOnServer("remove_floor", { floor }, { place: { screen: "floors" } });
    announce(t("floors.removed", { id: floor }));
  });

const statesPlan = (entry) => known.plan_parts.some(({ key }) => entry?.[key] !== undefined);

function planForm(floor) {
  const isRepeated = floor.like && !floor.drawing;
  const source = !floor.drawing ? t("drawing.none") : t(floor.lacks_drawing ? "drawing.named" : "drawing.from", { file: floor.drawing });
  const choose = button(t(floor.drawing && !floor.lacks_drawing ? "drawing.again" : "drawing.choose"), () => chooseDrawing(floor.id));
  return h(
    "div.scroll.plan-form",
    null,
    !isRepeated && h("div.drawing-source", null, h("span", null, source), choose),
    floor.bar_drawings.map(({ file, is_read }) => is_read && h("p.muted", null, t("drawing.bars_from", { file }))),
    h(LevelForm, { floor, problems: results.problems }),
    h("p.muted", null, t(isRepeated ? "storeys.like_help" : floor.drawing ? "plan.help_drawn" : "plan.help", { floor: floor.like })),
    (!isRepeated || statesPlan(floorEntry(floor.id))) && planParts(floor, results.problems),
  );
}

function FloorPanes({ floor }) {
  const { focus } = store.place;
  const [[input, setInput], [output, setOutput]] = [useState("plan"), useState("picture")];
  useLayoutEffect(() => void (focus && setInput(focus.length ? "defaults" : "plan")), [focus]);
  const { view, lacking } = useAnalysis(floor.id, output !== "picture" || input === "defaults");
  const tabs = (shown, choose, labels) =>
    h("div.tools", null, h("span.tabs", null, Object.entries(labels).map(([name, label]) => tab(t(label), name === shown, () => choose(name)))));
  const { problems, facts, outline, plans, items } = results;
  const layers = new DefaultLayers(floor.id, { ...outline.submitted, floor: floor.submitted, like_floor: floor.like_floor });
  const heading = h("span.filler", null, button([icon("add"), t("add_position")], () => addPosition(floor.id), { kind: "link" }));
  return h(
    "div.panes",
    null,
    h(
      "section.input",
      null,
      tabs(input, setInput, { plan: "floor_plan", defaults: "floors.defaults" }),
      input === "plan" ? planForm(floor) : h(Form, { key: floor.id, layers, problems, applying: [...facts, ...known.usual.analysis], missing: lacking }),
    ),
    h(
      "section.output",
      null,
      tabs(output, setOutput, { picture: "terminal.utilisation", analysis: "analysis.title", ...(plans.get(floor.id)?.is_analysed && { maps: "maps" }), ...(floor.elevation != null && { building: "storeys.title" }) }),
      problemList(problems),
      output === "picture"
        ? h(FloorPlan, { name: floor.id, plan: plans.get(floor.id), items, onopen: open, heading })
        : output === "building"
          ? buildingPane(view, open)
          : output === "maps"
            ? mapsPane(view)
            : analysisPane(floor.id, view, open),
    ),
  );
}

function invitation(name) {
  const ways = [
    button(t("drawing.choose"), () => chooseDrawing(name), { kind: "primary" }),
    button(t("floors.type_in"), name ? () => describe(name) : addFloor),
  ];
  const text = [h("h2", null, t("floors.invitation")), h("p.muted", null, t("floors.invitation_help"))];
  return h("div.start", null, h("section.dropzone", null, text, h("div.options", null, ways)));
}

export function FloorsScreen() {
  const names = floorNames();
  const isAwaited = !results.isCurrent && store.place.floor && !names.includes(store.place.floor);
  const floor = floorNamed(store.place.floor) ?? results.outline.floors[0];
  const choose = (name) => go({ screen: "floors", floor: name }, true);
  const quiet = (label, onclick) => button(label, () => onclick(floor.id), { kind: "quiet" });
  const storeys = stack(floor?.id, choose);
  const isDescribed = floor && (floor.has_plan || floorEntry(floor.id));
  return h(
    "main.floors",
    null,
    h(
      "div.bar",
      null,
      h("h1", { tabindex: -1 }, t("floors.title")),
      !storeys &&
        (names.length > MOST_TABS
          ? select(names.map((name) => [name, name]), floor.id, choose, { "aria-label": t("floor") })
          : h("span.tabs", null, names.map((name) => tab(name, name === floor.id, () => choose(name))))),
      analysisProgress(),
      h(
        "span.options",
        null,
        floor && !floor.is_designers && [quiet(t("floors.rename"), rename), quiet([icon("remove"), t("floors.remove")], remove)],
        button([icon("add"), t("floors.add")], addFloor),
      ),
    ),
    h(
      "div.stacked",
      null,
      storeys,
      h("div.body", null, isAwaited || (!floor && !results.isCurrent) ? null : isDescribed ? h(FloorPanes, { floor }) : invitation(floor?.id)),
    ),
  );
}
