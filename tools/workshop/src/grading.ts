// `@redbar/workshop/grading`: what instructors use. It stands apart so that a check never loads it.
export { writeAtomically } from "./disk/write-file.js";
export { type Course, findCourse } from "./grading/course.js";
export { gradeClass } from "./grading/grade-class.js";
export type { Assignment, Grades, Participant, Result } from "./grading/grades.js";
export { printGrades, readGrades } from "./grading/grades-file.js";
export { commonFlaws, type Lesson, lessonsOf } from "./grading/lessons.js";
export { mostUrgentFirst, remarksOn } from "./grading/remarks.js";
export { review, type Reviewed } from "./grading/review.js";
export { mostUnlessDone, weights as scoreWeights } from "./grading/score.js";
export { timesInRed } from "./grading/self-reported.js";
export { mergeGrades, parseShard, shareOf } from "./grading/shards.js";
export { type Gradebook, gradebookOf } from "./roster/gradebook.js";
export { withGroups } from "./roster/groups.js";
export { parseRoster, readRoster, type Roster } from "./roster/roster.js";
export { findIsolation, type Isolation, type IsolationWish } from "./sandbox/isolation.js";
