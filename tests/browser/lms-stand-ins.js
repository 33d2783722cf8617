// What matters to a package in two systems' SCORM 1.2 players. Each runs in the page, and keeps its server's data in
// `window.server`.

/** From mod/scorm: datamodels/scorm_12.js, and scorm_check_mode. Set `window.isDown` to fail its posts. */
export function moodle({ held, mastery }) {
  const [STATUS, SCORE] = ["cmi.core.lesson_status", "cmi.core.score.raw"];
  const isReview = ["passed", "failed", "completed"].includes(held[STATUS]);
  const values = { [STATUS]: "not attempted", ...held, "cmi.core.student_name": "Learner, First" };
  values["cmi.core.lesson_mode"] = isReview ? "review" : "normal";
  let sent = { ...values };
  window.server = held;
  function post() {
    const changed = Object.entries(values).filter(([name, value]) => sent[name] !== value);
    // They count as sent whether or not they arrive.
    sent = { ...values };
    if (!window.isDown) Object.assign(window.server, Object.fromEntries(changed));
    return String(!window.isDown);
  }
  window.API = {
    LMSInitialize: () => "true",
    LMSGetValue: (name) => values[name] ?? "",
    LMSSetValue(name, value) {
      values[name] = name === SCORE ? String(Number(value)) : value;
      return "true";
    },
    LMSCommit: post,
    LMSFinish() {
      if (!isReview && mastery && values[SCORE])
        values[STATUS] = Number(values[SCORE]) >= mastery ? "passed" : "failed";
      return post();
    },
    LMSGetLastError: () => (window.isDown ? "101" : "0"),
  };
}

/** From the SCORM XBlock, which keeps the status and the score apart from the data that it gives back. */
export function openEdx({ held }) {
  const server = (window.server = { data: { "cmi.core.student_name": "learner" }, ...held });
  const atLaunch = { ...server.data };
  const yes = () => "true";
  window.API = {
    LMSInitialize: yes,
    LMSGetValue: (name) => atLaunch[name] ?? "",
    LMSSetValue(name, value) {
      if (name === "cmi.core.score.raw") server.score = Number(value);
      else if (name !== "cmi.core.lesson_status") server.data[name] = value;
      else {
        server.status = value;
        if (value !== "incomplete") server.grade = value === "failed" ? 0 : server.score;
      }
      return "true";
    },
    LMSCommit: yes,
    LMSFinish: yes,
    LMSGetLastError: () => "0",
  };
}
