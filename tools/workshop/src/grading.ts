// `@redbar/workshop/grading`: what instructors use. It stands apart so that a check never loads it.
export { writeAtomically } from "./disk/write-file.js";
export { type Course, findCourse } from "./grading/course.js";
export { gradeClass } from "./grading/grade-class.js";
export type { Assignment, Grades, Participant, Result } from "./grading/grades.js";
export { printGrades, readGrades } from "./grading/grades-file.js";
export { commonFlaws, type Lesson, lessonsOf } from "./grading/lessons.js";
export { review, type Reviewed } from "./grading/review.js";
export { mergeGrades, parseShard, shareOf } from "./grading/shards.js";
export { parseRoster } from "./roster/roster.js";
export { findIsolation, type Isolation, type IsolationWish } from "./sandbox/isolation.js";
