// What htmx does not do by itself. The content security policy allows no inline script.
const on = (name, listener, early = false) => document.addEventListener(name, listener, early);
const isPoll = (event) => event.detail.requestConfig?.verb === "get";

function showFault(element, content) {
  const place = element.closest("[data-faults]")?.querySelector(".faults") ?? document.getElementById("faults");
  place.replaceChildren(content);
  place.scrollIntoView({ block: "nearest" });
}

function plainFault(text) {
  return Object.assign(document.createElement("p"), { className: "notice bad", textContent: text });
}

// This cookie changes at each sign-in and sign-out, in any tab. What a page holds from before is not the next person's to see or send.
const currentToken = () => /(?:^|; )assay-csrf=([^;]*)/.exec(document.cookie)?.[1] ?? "";
const pageToken = currentToken();
const isStale = () => currentToken() !== pageToken;
// While the page is on its way to another, neither a poll nor a reload may cut in.
let leaving = false;

function reloadIfStale() {
  if (isStale() && !leaving) {
    sessionStorage.clear();
    document.body.replaceChildren();
    location.reload();
  }
}

if (sessionStorage.getItem("token") !== pageToken) {
  sessionStorage.clear();
  sessionStorage.setItem("token", pageToken);
}
on("visibilitychange", reloadIfStale);
window.addEventListener("focus", reloadIfStale);
window.addEventListener("pageshow", () => {
  leaving = false;
  reloadIfStale();
});

on("htmx:configRequest", (event) => {
  if (isStale() || (leaving && event.detail.verb === "get")) {
    event.preventDefault();
    reloadIfStale();
    return;
  }
  // A browser sends a date that it cannot read as no value at all.
  const unreadable = [...(event.detail.elt.closest("form")?.elements ?? [])].find((field) => field.validity?.badInput);
  if (unreadable && event.detail.verb !== "get" && event.detail.triggeringEvent?.type !== "change") {
    event.preventDefault();
    unreadable.closest("details")?.setAttribute("open", "");
    unreadable.reportValidity();
    return;
  }
  leaving ||= event.detail.path.startsWith("/sign-");
  event.detail.headers["X-CSRF-Token"] = pageToken;
  // Asks for status 499 in place of a redirect to the OIDC provider, which a script could not follow.
  event.detail.headers["X-Requested-With"] = "JavaScript";
});

on("htmx:beforeRequest", (event) => {
  if (!isPoll(event)) {
    document.querySelectorAll("#faults, .faults").forEach((place) => place.replaceChildren());
  }
});

on("htmx:beforeOnLoad", (event) => leaving && isPoll(event) && event.preventDefault());

on("htmx:afterRequest", (event) => {
  const { xhr, elt } = event.detail;
  const unreachable = xhr.status === 0 || xhr.status >= 500;
  leaving &&= isPoll(event) || xhr.status === 204;
  if (xhr.status === 499 || (isPoll(event) && xhr.status === 404)) {
    location.reload();
  } else if (isPoll(event)) {
    document.getElementById("offline").hidden = !unreachable;
  } else if (xhr.status >= 400 && xhr.getResponseHeader("Content-Type")?.startsWith("text/html")) {
    showFault(elt, new DOMParser().parseFromString(xhr.responseText, "text/html").querySelector(".notice") ?? plainFault("Assay cannot be reached."));
  } else if (xhr.status === 413) {
    showFault(elt, plainFault("The file is too large."));
  } else if (xhr.status === 403) {
    showFault(elt, plainFault("The page has expired. Reload it, and try again."));
  } else if (unreachable) {
    explainSilence(elt);
  }
});

// A browser gives the same error for a network that is down and for a file that has changed since it was chosen.
async function explainSilence(element) {
  const files = [...(element.closest("form")?.elements ?? [])].flatMap((field) => [...(field.files ?? [])]);
  const reads = await Promise.allSettled(files.map((file) => file.slice(0, 1).arrayBuffer()));
  const changed = reads.some((read) => read.status === "rejected");
  showFault(element, plainFault(changed ? "The file has changed since you chose it. Choose it again." : "Assay cannot be reached. Try again shortly."));
}

// What was understood or previewed no longer holds once its inputs change, and nor does an answer that is still on its way.
const changes = new WeakMap();
const outdate = (area) => changes.set(area, (changes.get(area) ?? 0) + 1);

function noteChange(field) {
  for (let area = field.closest("[data-clears]"); area; area = area.parentElement.closest("[data-clears]")) {
    document.querySelectorAll(area.dataset.clears).forEach((stale) => {
      stale.replaceChildren();
      outdate(stale);
    });
  }
  const redrawn = field.closest("[data-outdates]");
  if (redrawn) {
    outdate(redrawn);
  }
}

on("input", (event) => noteChange(event.target), true);
on("htmx:beforeSend", (event) => {
  const { elt, target, xhr } = event.detail;
  if (elt.matches("button") && elt.closest("[data-outdates]")) {
    noteChange(elt);
  }
  xhr.changes = changes.get(target);
  // The server keeps these files, and the same one can then be chosen again.
  if (elt.matches("form")) {
    elt.querySelectorAll("[data-once]").forEach((field) => (field.value = ""));
  }
});
on("htmx:beforeSwap", (event) => {
  event.detail.shouldSwap &&= event.detail.xhr.changes === changes.get(event.detail.target);
}, true);

// A part that is drawn again keeps the focus, and what was unfolded.
on("htmx:beforeSwap", ({ detail: { target, shouldSwap } }) => {
  if (shouldSwap && target.matches("[data-outdates]")) {
    const unfolded = [...target.querySelectorAll("details[open]")].map((details) => details.id);
    const alike = (name) => [...target.querySelectorAll(`[name="${name}"]`)];
    const focused = target.contains(document.activeElement) ? document.activeElement : null;
    const place = focused?.name ? alike(focused.name).indexOf(focused) : -1;
    target.addEventListener("htmx:afterSwap", () => {
      unfolded.forEach((id) => document.getElementById(id)?.setAttribute("open", ""));
      alike(focused?.name)[place]?.focus({ preventScroll: true });
    }, { once: true });
  }
});

// A browser reports no change when a mended file is chosen under the name that the field already has.
function forgetFile({ target }) {
  if (target.matches?.("input[type=file]") && target.value) {
    target.value = "";
    noteChange(target);
  }
}

on("click", forgetFile, true);
on("drop", forgetFile, true);

on("click", (event) => {
  if (event.target.matches("[data-print]")) {
    window.print();
  }
});

// A confirmation is shown once, not again on reload.
const address = new URL(location);
if (address.searchParams.has("done")) {
  address.searchParams.delete("done");
  history.replaceState(null, "", address);
}

// A region that scrolls must be within reach of the keyboard.
on("htmx:load", () => document.querySelectorAll(".scroll:not([tabindex])").forEach((region) => (region.tabIndex = 0)));

// What was typed into a form outlives a live update, and the reload that follows another form. Its key changes
// with what it is about, so that a choice is never put back beside a result that its writer has not seen.
const keptFields = (form) => [...form.elements].filter((field) => field.name && !["hidden", "checkbox", "button"].includes(field.type));
const keyOf = (form) => `${location.pathname} ${form.dataset.keep}`;
const isTyped = (field) => (field.options ? field.selectedIndex > 0 : field.value !== field.defaultValue);

function keepInput() {
  if (isStale()) {
    sessionStorage.clear();
    return;
  }
  for (const form of document.querySelectorAll("form[data-keep]")) {
    const typed = keptFields(form).filter(isTyped).map((field) => [field.name, field.value]);
    if (typed.length && !form.dataset.done) {
      sessionStorage.setItem(keyOf(form), JSON.stringify(typed));
    }
  }
}

function restoreInput() {
  for (const form of document.querySelectorAll("form[data-keep]")) {
    for (const [name, value] of JSON.parse(sessionStorage.getItem(keyOf(form)) ?? "[]")) {
      form.elements[name].value = value;
      form.elements[name].closest("details")?.setAttribute("open", "");
    }
  }
  Object.keys(sessionStorage).filter((key) => key.startsWith(`${location.pathname} `)).forEach((key) => sessionStorage.removeItem(key));
}

on("htmx:beforeOnLoad", (event) => {
  if (event.detail.xhr.getResponseHeader("HX-Redirect")) {
    const { elt } = event.detail;
    (elt.closest("form[data-keep]") ?? elt.closest("[data-faults]")?.querySelector("form[data-keep]"))?.setAttribute("data-done", "true");
  }
});
on("htmx:beforeSwap", (event) => event.detail.shouldSwap && keepInput());
on("htmx:afterSwap", restoreInput);
// Or the browser would put choices back by itself, for whoever goes back to the page.
on("htmx:load", () => document.querySelectorAll("form[data-keep]").forEach((form) => (form.autocomplete = "off")));
on("DOMContentLoaded", restoreInput);
window.addEventListener("pagehide", keepInput);
