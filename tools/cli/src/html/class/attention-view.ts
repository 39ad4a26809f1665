import { type Grades, mostUrgentFirst, type Participant, remarksOn } from "@redbar/workshop/grading";
import { type Content, markup, prose } from "../markup.js";

export function attentionView({ participants, notes = [] }: Grades, pageOf: (person: Participant) => string): Content {
  const rows = mostUrgentFirst(participants).flatMap((person) => {
    const { name, id, status, score } = person;
    const remarks = remarksOn(person).map((remark) => markup`<p>${prose(remark)}</p>`);
    return remarks.length === 0
      ? []
      : markup`<tr><th scope="row"><a href="${pageOf(person)}">${name}</a>${id !== name && markup`<div class="soft">${id}</div>`}</th>
          <td>${status === "graded" ? score : status}</td><td>${remarks}</td></tr>`;
  });
  return (
    rows.length + notes.length > 0 &&
    markup`<section class="personal" aria-labelledby="attention">
      <h2 id="attention">Needs your attention</h2>
      ${notes.map((note) => markup`<p class="warning">${note}</p>`)}
      ${rows.length > 0 && markup`<div class="card scroll"><table class="list remarks"><tbody>${rows}</tbody></table></div>`}
    </section>`
  );
}
