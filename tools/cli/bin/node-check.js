// Runs before anything that an old Node can't load, and so keeps to old syntax.
// Vite and ESLint need a Node that can `require` an ES module, which 21 and the early 22s can't.
const version = process.versions.node;
const [major, minor] = version.split(".").map(Number);

if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
  const needed = major > 20 ? "22.12" : "20.19";
  console.error(
    `Redbar needs Node ${needed} or later and this is ${version}, so install a newer one from https://nodejs.org.`,
  );
  process.exit(2);
}
