// The form of a position or of the defaults, made from the facts' own definitions.

import { arrange, button, h, region } from "./dom.js";
import { helpOf, layeredField } from "./field.js";
import { locate } from "./layers.js";
import { picker } from "./picker.js";
import { recall, remember } from "./storage.js";
import { groupTitle, known, rich, t } from "./words.js";

const CLAIM = "claim.";
const CLAIMS_GROUP = "claims";
/** A longer group in which nothing is given or missing starts folded. */
const FEW = 3;

function factOf([first, name]) {
  if (first === "waive") {
    const claimed =
      name.startsWith(CLAIM) && `${groupTitle(CLAIMS_GROUP)}${t("colon")}${factOf([name.slice(CLAIM.length)]).title}`;
    return { title: known.rules.get(name)?.title || claimed || name, name, multiline: true, help: t("waiver_help") };
  }
  const fact = known.facts.get(name ?? first) ?? { name: name ?? first, title: name ?? first };
  return first === "claimed" ? { ...fact, default: null, range: null, help: t("claim_help") } : fact;
}

function groupOf([first]) {
  if (first === "claimed" || first === "waive") return first === "waive" ? "waivers" : CLAIMS_GROUP;
  const fact = known.facts.get(first);
  return !fact ? "unknown" : fact.input ? fact.group || "other" : "derived";
}

/** The packs' groups stand in the order of their phrases, as in the templates. A user's own follow them. */
export function sorted(groups) {
  const named = Object.keys(known.phrases)
    .filter((key) => key.startsWith("sheet.group."))
    .map((key) => key.split(".")[2]);
  const last = ["other", "derived", "readings", CLAIMS_GROUP, "waivers"];
  const order = ["unknown", ...named.filter((group) => !last.includes(group)), null, ...last];
  const rank = (group) => order.indexOf(order.includes(group) ? group : null);
  return [...groups].sort((a, b) => rank(a) - rank(b));
}

/** A group opens when it comes to be needed. Only the user closes it. */
function section(group) {
  const summary = h("summary", null, groupTitle(group));
  const node = h("details.group", { "data-group": group });
  let wasNeeded = false;
  return (content, isNeeded) => {
    if (isNeeded && !wasNeeded) node.open = true;
    wasNeeded = isNeeded;
    arrange(node, summary, content);
    return node;
  };
}

/** `head` stands above the groups, and scrolls with them. */
export function form(layers, ...head) {
  const [fields, sections, pinned] = [new Map(), new Map(), new Map()];
  const rank = new Map([...known.facts.keys()].map((name, place) => [name, place]));
  const groups = h("div.groups");
  const helpLine = h("p.help", { "aria-hidden": "true" });
  const showHelp = region(helpLine, (fact) => rich((fact && helpOf(fact)) || t("form_help")));
  let state = { applying: [], problems: [], values: [], missing: [], findings: [], short: false, rare: [] };
  let isWidened = false;
  const isShort = () => state.short && !isWidened;
  const widen = button(
    t("more_fields"),
    () => {
      isWidened = true;
      update();
    },
    { kind: "small", "data-key": "widen" },
  );

  const facts = () => [...known.facts.values()].sort((a, b) => b.input - a.input);
  const computed = () => new Set(state.values.filter((value) => value.derived).map((value) => value.name));
  const likelyFirst = (items, likely) => items.sort((a, b) => likely.has(b.name) - likely.has(a.name));
  const claimable = () =>
    likelyFirst(
      facts().filter(({ type }) => type === "number" || type === "count"),
      computed(),
    );

  function waivable() {
    const claims = layers.given("claimed").map((name) => factOf(["waive", CLAIM + name]));
    const complaints = state.findings.filter(({ status }) => status !== "pass").map(({ rule }) => rule);
    return likelyFirst([...known.rules.values(), ...claims], new Set(complaints));
  }

  const adders = new Map([["waivers", picker(t("add_waiver"), waivable, (name) => reveal(["waive", name]))]]);
  if (!layers.isDefaults)
    adders.set(
      CLAIMS_GROUP,
      picker(t("add_claim"), claimable, (name) => reveal(["claimed", name])),
    );

  const onlyGiven = h("input", { type: "checkbox", checked: recall("only given") === true });
  onlyGiven.addEventListener("change", () => (remember("only given", onlyGiven.checked), update()));

  function fieldOf(key) {
    if (!fields.has(`${key}`)) {
      const field = layeredField(factOf(key), key, layers, () => pinned.set(`${key}`, key));
      field.node.addEventListener("focusin", () => showHelp(field.fact));
      fields.set(`${key}`, field);
    }
    return fields.get(`${key}`);
  }

  /** An inherited fact that nothing here reads is not shown. */
  function given() {
    const own = new Set([layers.own, ...layers.cases].flatMap((layer) => Object.keys(layer ?? {})));
    const isIdle = (name) => known.facts.get(name)?.input && !own.has(name) && !state.applying.includes(name);
    return layers.given().filter((name) => !isIdle(name));
  }

  const [unfolded, unfolders] = [new Set(), new Map()];

  function unfolder(group, hidden) {
    if (!unfolders.has(group)) unfolders.set(group, button("", null, { kind: "link" }));
    const node = unfolders.get(group);
    node.textContent = t("rare_fields", { count: hidden.length });
    node.onclick = () => {
      unfolded.add(group);
      update();
      hidden[0].control.input?.focus();
    };
    return node;
  }

  function shownKeys() {
    const claims = layers.isDefaults ? [] : layers.given("claimed").map((name) => ["claimed", name]);
    const ofClaims = claims.length ? facts().filter(({ group, input }) => input && group === CLAIMS_GROUP) : [];
    const faulty = state.problems
      .map(({ path }) => locate(path).key)
      .filter((key) => key.length === 1)
      .flat();
    const offered = [
      ...(onlyGiven.checked
        ? []
        : isShort()
          ? known.usual.statements.filter((name) => state.applying.includes(name))
          : state.applying),
      ...ofClaims.map(({ name }) => name),
      ...state.missing,
      ...faulty,
    ];
    const names = [...given(), ...offered.filter((name) => known.facts.has(name))];
    const keys = [...names.map((name) => [name]), ...claims, ...layers.given("waive").map((name) => ["waive", name])];
    const focused = [...fields.values()]
      .filter(({ node }) => node.contains(document.activeElement))
      .map(({ key }) => key);
    const place = (key) => (key.length > 1 ? rank.size : 0) + (rank.get(key.at(-1)) ?? rank.size);
    const unique = new Map([...pinned.values(), ...focused, ...keys].map((key) => [`${key}`, key]));
    return [...unique.values()].sort((a, b) => place(a) - place(b) || `${a}`.localeCompare(`${b}`));
  }

  /** Takes {applying, problems, values, missing, findings, short, rare}, or any of them. A short form has only what is asked.
   * `rare` facts are read only if they are given, so an open group offers them behind a link. */
  function update(news) {
    state = { ...state, ...news };
    const derived = new Map(state.values.filter((value) => value.derived).map(({ name, text }) => [name, text]));
    const grouped = new Map([...(isShort() ? [] : adders.keys())].map((group) => [group, []]));
    for (const key of shownKeys()) {
      const [field, name] = [fieldOf(key), key.length === 1 && key[0]];
      field.update({ problems: state.problems, derived: derived.get(name), missing: state.missing.includes(name) });
      grouped.set(groupOf(key), [...(grouped.get(groupOf(key)) ?? []), field]);
    }
    const inUse = new Set([...given(), ...state.missing]);
    const isRare = ({ key, node }) =>
      state.rare.includes(`${key}`) &&
      !inUse.has(key[0]) &&
      !pinned.has(`${key}`) &&
      !node.matches(".invalid, :focus-within");
    const sectionOf = (group, place) => {
      if (!sections.has(group)) sections.set(group, section(group));
      const members = grouped.get(group);
      const usual = members.filter((field) => !isRare(field));
      const isNeeded = members.some(({ key, node }) => key.length > 1 || inUse.has(key[0]) || node.matches(".invalid"));
      const isCut = usual.length > 0 && usual.length < members.length && !unfolded.has(group) && !isShort();
      const isSmall = members.length <= FEW && (usual.length > 0 || adders.has(group));
      return sections.get(group)(
        [
          (isCut ? usual : members).map(({ node }) => node),
          isCut && unfolder(group, members.filter(isRare)),
          adders.get(group),
        ],
        isNeeded || isShort() || place === 0 || isSmall,
      );
    };
    arrange(groups, sorted(grouped.keys()).map(sectionOf));
    widen.hidden = !isShort();
  }

  /** Show a field, whether or not it applies, and put the cursor into it. */
  function reveal(key) {
    pinned.set(`${key}`, key);
    update();
    const { node, control } = fieldOf(key);
    node.closest("details").open = true;
    node.scrollIntoView({ block: "center" });
    control.input?.focus({ preventScroll: true });
    control.input?.select?.();
    node.animate([{ background: "#ffeaa0" }, { background: "transparent" }], 1400);
  }

  /** A result is more often to be compared than to be given. */
  function findable() {
    const isClaimable = ({ type }) => !layers.isDefaults && (type === "number" || type === "count");
    const ways = (fact) => [
      isClaimable(fact) && { ...fact, purpose: t("as_claim"), isClaim: true },
      { ...fact, purpose: t("as_given") },
    ];
    return likelyFirst(facts(), new Set([...state.applying, ...computed()])).flatMap((fact) =>
      fact.input ? fact : ways(fact).filter(Boolean),
    );
  }

  showHelp(null);
  const tools = h(
    "div.tools",
    null,
    picker(t("add_fact"), findable, (name, { isClaim }) => reveal(isClaim ? ["claimed", name] : [name])),
    h("label", null, onlyGiven, t("only_given")),
  );
  const node = h(
    "section.form",
    { "aria-label": t("input") },
    tools,
    h("div.scroll", null, head, groups, widen),
    helpLine,
  );
  return { node, update, reveal };
}
