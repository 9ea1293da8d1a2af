// The form of a position or of the defaults, made from the facts' own definitions.

import { recall, remember } from "../base/storage.js";
import { groupTitle, known, orderOf, sortedGroups, t } from "../base/words.js";
import { NOT_FACTS } from "../project/layers.js";
import { reveal, store } from "../project/store.js";
import { button, checkbox, h, useKept, useLayoutEffect, useRef, useState } from "../ui/elements.js";
import { Picker } from "../ui/picker.js";
import { rich } from "../ui/text.js";
import { helpOf, LayeredField } from "./field.js";

const CLAIM = "claim.";
const CLAIMS_GROUP = "claims";
/** A longer group in which nothing is given or missing starts folded. */
const FEW = 3;

function factOf([first, name]) {
  if (first === "waive") {
    const claimed = name.startsWith(CLAIM) && `${groupTitle(CLAIMS_GROUP)}${t("colon")}${factOf([name.slice(CLAIM.length)]).title}`;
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

const allFacts = () => [...known.facts.values()].sort((a, b) => b.input - a.input);
const isNumber = ({ type }) => type === "number" || type === "count";
const likelyFirst = (items, likely) => items.sort((a, b) => likely.has(b.name) - likely.has(a.name));

/** A group opens when it comes to be needed. Only the user closes it. */
function Group({ name, isNeeded, children }) {
  const ref = useRef();
  useLayoutEffect(() => {
    if (isNeeded) ref.current.open = true;
  }, [isNeeded]);
  return h("details.group", { ref, "data-group": name }, h("summary", null, groupTitle(name)), children);
}

/** Returns the search boxes for any fact, for a result to compare, and for a finding to waive. */
function pickers(layers, applying, derived, findings) {
  const picker = (label, candidates, keyOf) =>
    h(Picker, { key: "picker", label: t(label), candidates, onpick: (offer) => reveal(keyOf(offer)) });
  // A result is more often to be compared than to be given.
  const ways = (fact) => [
    ...(!layers.isDefaults && isNumber(fact) ? [{ ...fact, purpose: t("as_claim"), isClaim: true }] : []),
    { ...fact, purpose: t("as_given") },
  ];
  const findable = () =>
    likelyFirst(allFacts(), new Set([...applying, ...derived.keys()])).flatMap((fact) => (fact.input ? fact : ways(fact)));
  function waivable() {
    const claims = layers.given("claimed").map((name) => factOf(["waive", CLAIM + name]));
    const complaints = findings.filter(({ status }) => status !== "pass").map(({ rule }) => rule);
    return likelyFirst([...known.rules.values(), ...claims], new Set(complaints));
  }
  const claimable = () => likelyFirst(allFacts().filter(isNumber), derived);
  const inGroups = new Map([["waivers", picker("add_waiver", waivable, ({ name }) => ["waive", name])]]);
  if (!layers.isDefaults) inGroups.set(CLAIMS_GROUP, picker("add_claim", claimable, ({ name }) => ["claimed", name]));
  return [picker("add_fact", findable, ({ name, isClaim }) => (isClaim ? ["claimed", name] : [name])), inGroups];
}

/**
 * The children stand above the groups. A `short` form has only what is asked. `rare` facts are read only if they are
 * given, so an open group offers them behind a link.
 */
export function Form({ layers, applying, problems, values = [], missing = [], findings = [], short, rare = [], children }) {
  /** The fields that were edited or asked for stay, whether or not they apply. */
  const pinned = useKept(() => new Map());
  const [focused, setFocused] = useState(null);
  const [unfolded, setUnfolded] = useState([]);
  const [isWidened, setWidened] = useState(false);
  const [onlyGiven, setOnlyGiven] = useState(() => recall("only given") === true);
  const { focus } = store.place;
  if (focus?.length > 1 || (focus?.length && !NOT_FACTS.includes(focus[0]))) pinned.set(`${focus}`, focus);
  const isShort = short && !isWidened;
  const derived = new Map(values.filter((value) => value.derived).map(({ name, text }) => [name, text]));
  const [finder, adders] = pickers(layers, applying, derived, findings);

  // An inherited fact that nothing here reads is not shown.
  const near = layers.given(undefined, layers.nearest);
  const given = layers.given().filter((name) => !known.facts.get(name)?.input || near.includes(name) || applying.includes(name));
  const claims = layers.isDefaults ? [] : layers.given("claimed").map((name) => ["claimed", name]);
  const offered = [
    ...(onlyGiven ? [] : applying.filter((name) => !isShort || known.usual.statements.includes(name))),
    ...(claims.length ? allFacts().filter(({ group, input }) => input && group === CLAIMS_GROUP).map(({ name }) => name) : []),
    ...missing,
    ...problems.flatMap(({ key }) => (key.length === 1 ? key : [])),
  ];
  const keys = [
    ...[...given, ...offered.filter((name) => known.facts.has(name))].map((name) => [name]),
    ...claims,
    ...layers.given("waive").map((name) => ["waive", name]),
    ...pinned.values(),
    ...(focused ? [focused] : []),
  ];
  const rank = (key) => (key.length > 1 ? known.facts.size : 0) + orderOf(key.at(-1));
  const distinct = [...new Map(keys.map((key) => [`${key}`, key])).values()];
  const grouped = Map.groupBy(distinct.sort((a, b) => rank(a) - rank(b) || `${a}`.localeCompare(`${b}`)), groupOf);
  const inUse = new Set([...given, ...missing]);
  const matters = (key) => key.length > 1 || inUse.has(key[0]) || layers.problemsAt(key, problems).length > 0;
  const isRare = (key) => rare.includes(`${key}`) && !matters(key) && !pinned.has(`${key}`) && `${key}` !== `${focused}`;

  const field = (key) =>
    h(LayeredField, {
      key: `${key}`,
      path: key,
      fact: factOf(key),
      layers,
      problems,
      derived: derived.get(`${key}`),
      missing: missing.includes(`${key}`),
      ontouch: () => pinned.set(`${key}`, key),
      onfocus: () => setFocused((last) => (`${last}` === `${key}` ? last : key)),
    });

  function group(name, place) {
    const members = grouped.get(name) ?? [];
    const [usual, hidden] = [members.filter((key) => !isRare(key)), members.filter(isRare)];
    const isCut = usual.length > 0 && hidden.length > 0 && !unfolded.includes(name) && !isShort;
    const isSmall = members.length <= FEW && (usual.length > 0 || adders.has(name));
    function unfold() {
      setUnfolded([...unfolded, name]);
      reveal(hidden[0]);
    }
    return h(
      Group,
      { key: name, name, isNeeded: members.some(matters) || isShort || place === 0 || isSmall },
      (isCut ? usual : members).map(field),
      isCut && button(t("rare_fields", { count: hidden.length }), unfold, { kind: "link" }),
      adders.get(name),
    );
  }

  function chooseOnlyGiven(chosen) {
    remember("only given", chosen);
    setOnlyGiven(chosen);
  }
  const groups = sortedGroups(new Set([...grouped.keys(), ...(isShort ? [] : adders.keys())]));
  return h(
    "section.form",
    { "aria-label": t("input") },
    h("div.tools", null, finder, checkbox(t("only_given"), onlyGiven, chooseOnlyGiven)),
    h(
      "div.scroll",
      null,
      children,
      h("div.groups", null, groups.map(group)),
      isShort && button(t("more_fields"), () => setWidened(true), { kind: "small", "data-key": "widen" }),
    ),
    h("p.help", { "aria-hidden": true }, rich((focused && helpOf(factOf(focused))) || t("form_help"))),
  );
}
