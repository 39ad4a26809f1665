// A changelog is for users, so it holds the changeset's words, without commit ids or lists of bumped dependencies.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary.trim().replaceAll("\n", "\n  ")}`,
  getDependencyReleaseLine: async () => "",
};
