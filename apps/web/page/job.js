// Shows one job.
import { element, input, make, say, sentence } from "./dom.js";
import { Viewer } from "./viewer.js";

/** @typedef {import("./api.js").Job} Job */

const picture = /** @type {HTMLImageElement} */ (element("picture"));
const viewer = new Viewer(element("viewer"), picture);
element("zoom-in").onclick = () => viewer.zoom(1.3);
element("zoom-out").onclick = () => viewer.zoom(1 / 1.3);
element("fit").onclick = () => viewer.fit();

/** @param {Job} job @returns {boolean} */
export function isOver(job) {
  return job.status !== "queued" && job.status !== "running";
}

/** @param {Job} job @returns {string} */
function valueOf(job) {
  const { lower_bound: lower, upper_bound: upper } = job;
  const kind = (job.weighted ? "weighted " : "") + (job.variant && job.variant !== "plain" ? `${job.variant} ` : "");
  const number = `${kind}crossing number`;
  if (job.valid === false) return "the proof is rejected";
  if (lower === null && (job.result || job.valid)) return `no ${job.variant === "bimodal" ? "bimodal " : ""}drawing spares the uncrossable edges`;
  if (typeof lower !== "number") return isOver(job) ? "no answer" : `${number} …`;
  if (lower === upper) return `${number} ${lower}`;
  return typeof upper === "number" ? `${number} between ${lower} and ${upper}` : `${number} at least ${lower}`;
}

/** @param {Job} job @returns {string} */
function stateOf(job) {
  if (job.status === "queued") return job.ahead ? `Waiting behind ${job.ahead} more.` : "Waiting for a free core.";
  if (job.status === "running") {
    return { checking: "Checking the proof.", drawing: "Drawing." }[job.phase || ""] || "Searching.";
  }
  if (job.valid) return "The checker accepts this proof.";
  if (!job.result) return job.status === "cancelled" ? "Cancelled." : "";
  const part = { drawing: "drawing", lower_bound: "lower bound" }[job.proof_covers || ""];
  const checked = part
    ? `The proof covers the ${part} alone, and the checker accepts it.`
    : "The checker accepts the proof.";
  if (job.result !== "bounds") return `Exact. ${checked}`;
  return `${job.status === "cancelled" ? "Stopped" : "Ended"} before the bounds met. ${checked}`;
}

/**
 * A finished answer names its theorems in a note. A running job and a checked proof have no notes.
 * @param {Job} job @returns {string[]}
 */
function notesOf(job) {
  return job.notes || (job.theorems || []).map((name) =>
    `the lower bound rests on the ${name === "harary-hill" ? "Harary-Hill" : "Zarankiewicz"} theorem, from an unrefereed preprint of 2026`);
}

/** @param {Job} job */
function showFiles(job) {
  const stem = input("marked").checked ? "marked" : "picture";
  const files = job.result ? [["Proof", "proof", ".proof"], ["Answer (JSON)", "answer.json", ".json"]] : [];
  for (const label of job.has_picture ? ["SVG", "PDF", "PNG", "TikZ"] : []) {
    files.push([label, `${stem}.${label.toLowerCase()}`, `.${label.toLowerCase()}`]);
  }
  element("downloads").replaceChildren(...files.map(([label, file, extension]) =>
    make("a", `↓ ${label}`, { href: `/api/jobs/${job.id}/${file}`, download: job.name + extension })));
  element("downloads").hidden = !job.result;
  element("figure").hidden = !job.has_picture;
  if (!job.has_picture) return;
  if (!picture.src.includes(job.id)) viewer.fit();
  picture.src = `/api/jobs/${job.id}/${stem}.svg`;
  picture.alt = `A drawing of ${job.name}`;
}

/** @param {Job} job */
export function show(job) {
  const edges = job.kind === "solve" && String(job.variant).startsWith("hypergraph") ? "hyperedges" : "edges";
  const size = job.vertices === undefined ? "" : ` · ${job.vertices} vertices, ${job.edges} ${edges}`;
  say("about", (job.name || "An uploaded proof") + size);
  say("read-as", job.read_as ? `Read as ${job.read_as}.` : "");
  say("value", sentence(valueOf(job)).slice(0, -1));
  say("state", stateOf(job));
  say("clock", job.seconds === undefined ? "" : `${job.seconds.toFixed(job.seconds < 1 ? 3 : 1)} s`);
  say("job-error", sentence(job.error || job.rejection || ""));
  document.title = `${job.name || "proof"}: ${valueOf(job)} · uncross`;
  const known = typeof job.lower_bound === "number" && typeof job.upper_bound === "number";
  const share = job.upper_bound ? Number(job.lower_bound) / job.upper_bound : 1;
  element("proven").style.width = `${known ? 100 * share : 0}%`;
  element("gap").style.width = `${known ? 100 - 100 * share : 0}%`;
  element("cancel").hidden = isOver(job);
  element("delete").hidden = !isOver(job);
  element("link-hint").hidden = false;
  element("notes").replaceChildren(...notesOf(job).map((note) => make("li", sentence(note))));
  input("marked").onchange = () => showFiles(job);
  showFiles(job);
}

/**
 * In place of a job.
 * @param {string} message
 */
export function showFailure(message) {
  for (const id of ["about", "read-as", "state", "clock", "notes"]) say(id, "");
  for (const id of ["cancel", "delete", "figure", "downloads", "link-hint"]) element(id).hidden = true;
  for (const id of ["proven", "gap"]) element(id).style.width = "0";
  say("value", "No answer");
  say("job-error", sentence(message));
}
