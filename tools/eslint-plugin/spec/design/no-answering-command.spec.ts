import { describeDesignRule } from "../examples.js";

describeDesignRule("no-answering-command", {
  prelude: `
      interface Guest { seated(table: number): void }
      interface Table { number: number; taken: boolean }`,
  valid: {
    "a command that tells its result": `
      class Room { free = [1, 2]; seat(guest: Guest) { guest.seated(this.free.pop() ?? 0); } }`,
    "a query that changes only what it made": `
      function numbers(tables: Table[]) {
        const found: number[] = [];
        let count = 0;
        tables.forEach((table) => { found.push(table.number + count++); });
        return [...found].sort().concat(tables.map((table) => table.number).sort());
      }`,
    "a query with a guard": `
      function check(size: number): void { if (size < 0) throw new Error("negative"); }
      function double(size: number) { check(size); return size * 2; }`,
    "a factory that connects its parts, and whose product changes later": `
      const room = () => { const guests: Guest[] = []; return { add(guest: Guest) { guests.push(guest); } }; };
      function open(guest: Guest) { const made = room(); made.add(guest); return made; }`,
    "a short arrow in a role that returns nothing": `
      const guestOver = (tables: number[]): Guest => ({ seated: (table) => tables.push(table) });`,
    "a question after a command, about more than its result": `
      class Room { free = [1, 2]; take(at: number) { this.free = this.free.slice(at); } isFull() { return !this.free.length; } }
      function seat(room: Room, guest: Guest) { room.take(1); if (!room.isFull()) guest.seated(1); }`,
  },
  invalid: {
    "an answer that is left in a field": `
      class Room { free = [1, 2]; last = 0; take() { this.last = this.free.pop() ?? 0; } }
      function seat(room: Room, guest: Guest) { room.take(); guest.seated(room.last); } // ← fetched`,
    "an answer that is left for a query of a role": `
      interface Room { take(): void; taken(): number }
      function roomOf(free: number[]): Room { let last = 0; return { take() { last = free.pop() ?? 0; }, taken: () => last }; }
      function seat(room: Room, guest: Guest) { room.take(); guest.seated(room.taken()); } // ← fetched`,
    "a method that takes and returns": `
      class Room { free = [1, 2]; take() { return this.free.pop(); } } // ← both`,
    "a change to what a query found": `
      const firstFree = (tables: Table[]) => tables.find((table) => !table.taken)!;
      function take(tables: Table[]) { const table = firstFree(tables); table.taken = true; return table.number; } // ← both`,
    "a change in a helper": `
      class Room {
        taken = 0;
        take() { this.count(); return this.taken; } // ← both
        private count() { this.taken++; }
      }`,
    "a closure that counts": `
      function counter() {
        let count = 0;
        return () => ++count; // ← both
      }`,
    "a command to a peer or to a given function": `
      function seat(guest: Guest) { guest.seated(1); return true; } // ← both
      function call(tell: () => void) { tell(); return true; } // ← both`,
  },
});
