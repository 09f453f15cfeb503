// The forms, and the job that the address names.
import { ask, keepToken, Refusal } from "./api.js";
import { element, input, make, say, sentence } from "./dom.js";
import { isOver, show, showFailure } from "./job.js";

/** @typedef {import("./api.js").Job} Job */

let mostBytes = Infinity;
let visit = 0;

/** @returns {{url: string, name: string}[]} */
function recentJobs() {
  try {
    return JSON.parse(localStorage.getItem("jobs") || "[]");
  } catch {
    return [];
  }
}

/** @param {Job} [job] one to add @param {string} [gone] the address of one to drop */
function listRecent(job, gone) {
  const kept = recentJobs().filter(({ url }) => url !== gone);
  const jobs = [...(job ? [{ url: job.url, name: job.name || "a proof" }] : []), ...kept].slice(0, 8);
  element("recent").hidden = jobs.length === 0;
  /** @type {Element} */ (element("recent").lastElementChild).replaceChildren(
    ...jobs.map(({ url, name }) => make("li", make("a", name, { href: url }))));
  try {
    localStorage.setItem("jobs", JSON.stringify(jobs));
  } catch {
    // The browser keeps nothing, and the list is only a convenience.
  }
}

/** Follows the job in the address until it is over, also through a restart of the server. */
async function follow() {
  const thisVisit = ++visit;
  const id = location.pathname.split("/")[2];
  element("welcome").hidden = Boolean(id);
  element("job").hidden = !id;
  element("cancel").onclick = () => {
    element("value").focus();
    ask(`jobs/${id}/cancel`, "").catch((error) => say("job-error", sentence(error.message)));
  };
  element("delete").onclick = () => {
    if (!confirm("Delete this job, with its graph, picture and proof?")) return;
    ask(`jobs/${id}`, undefined, "DELETE").then(() => {
      listRecent(undefined, location.pathname);
      history.replaceState(null, "", "/");
      document.title = "uncross";
      follow();
    }, (error) => say("job-error", sentence(error.message)));
  };
  for (let pause = 50; id && thisVisit === visit; pause = Math.min(1.3 * pause, 500)) {
    try {
      const job = await ask(`jobs/${id}`);
      if (thisVisit === visit) show(job);
      if (isOver(job)) return;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.status >= 400 && error.status < 500) return showFailure(error.message);
      say("job-error", sentence(`${error.message}; trying again`));
    }
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/** @param {string} form its id @param {() => [string, Blob | string]} request the path and the body */
function onSubmit(form, request) {
  let isBusy = false;
  element(form).onsubmit = async (event) => {
    event.preventDefault();
    if (isBusy) return;
    isBusy = true;
    say(`${form}-error`, "");
    try {
      const [path, body] = request();
      if (new Blob([body]).size > mostBytes) throw new Error(`an upload may have ${mostBytes / 2 ** 20} MiB`);
      const job = await ask(path, body);
      history.pushState(null, "", job.url);
      listRecent(job);
      show(job);
      follow();
      element("value").focus({ preventScroll: true });
      window.scrollTo(0, 0);
    } catch (error) {
      const { message } = /** @type {Error} */ (error);
      say(`${form}-error`, sentence(message) + (message.includes(" --") ? " Such options are under “More options”." : ""));
    }
    isBusy = false;
  };
}

/** @param {string} id @returns {File | undefined} */
function chosenFile(id) {
  return (input(id).files || [])[0];
}

async function start() {
  try {
    const limits = await ask("limits");
    mostBytes = limits.max_upload_mib * 2 ** 20;
    input("time").max = limits.max_seconds;
    input("time").value = String(Math.min(60, limits.max_seconds));
    element("format").append(...limits.formats.map((/** @type {string} */ name) => make("option", name)));
  } catch (error) {
    if (error instanceof Refusal && error.status === 401) {
      say("login-error", input("token").value ? "That is not the token." : "");
      element("login").hidden = false;
      return element("token").focus();
    }
  }
  element("login").hidden = true;
  element("main").hidden = false;
  listRecent();
  follow();
}

const solveForm = /** @type {HTMLFormElement} */ (element("solve"));
onSubmit("solve", () => {
  const query = new URLSearchParams();
  new FormData(solveForm).forEach((value, name) => query.set(name, String(value)));
  const file = chosenFile("file");
  if (file) query.set("filename", file.name);
  if (!file && !input("graph").value.trim()) throw new Error("type or paste a graph, or choose a file");
  return [`jobs?${query}`, file || input("graph").value];
});
onSubmit("check", () => ["checks", chosenFile("proof") || ""]);
element("graph").oninput = () => (input("file").value = "");
element("file").onchange = () => (input("graph").value = "");
element("graph").onkeydown = (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) solveForm.requestSubmit();
};
for (const button of element("examples").querySelectorAll("button")) {
  button.onclick = () => {
    input("file").value = "";
    input("graph").value = button.textContent || "";
    solveForm.requestSubmit();
  };
}
element("login").onsubmit = (event) => {
  event.preventDefault();
  keepToken(input("token").value);
  start();
};
window.onpopstate = follow;
start();
