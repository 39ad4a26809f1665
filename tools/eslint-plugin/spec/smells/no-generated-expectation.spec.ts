import { describeSmell, inTest } from "./shop.js";

describeSmell("no-generated-expectation", {
  valid: {
    "a short inline snapshot": inTest('expect(new Shop().label("tea", "top", 1)).toMatchInlineSnapshot(`"teatop1"`);'),
    "a long result that is computed": inTest(`expect(new Shop().name).toBe("tea".repeat(5000));`),
    "a file that the code has left as it was": `
      import { readFileSync } from "node:fs";
      it("should keep its books", () => { const before = readFileSync("books"); expect(readFileSync("books")).toEqual(before); });`,
  },
  invalid: {
    "snapshots in files, unwritten or long": inTest(`
      const { name } = new Shop();
      expect(name).toMatchSnapshot(); // ← stored
      await expect(name).toMatchFileSnapshot("./name.txt"); // ← stored
      expect(name).toMatchInlineSnapshot(); // ← unwritten
      expect(name).toMatchInlineSnapshot("${"tea|".repeat(150)}"); // ← long`),
    "output that was pasted, hashed or saved by hand": `
      import { createHash } from "node:crypto";
      import { readFileSync } from "node:fs";
      const pasted = "${"tea|".repeat(600)}";
      const digest = (text: string) => createHash("md5").update(text).digest("hex");
      it("should sell", () => {
        expect(new Shop().name).toBe(pasted); // ← long
        expect(digest(new Shop().name)).toBe("d41d8cd9"); // ← hashed
        expect(new Shop().name).toBe(readFileSync(new URL("name.txt", import.meta.url), "utf8")); // ← stored
      });`,
  },
});
