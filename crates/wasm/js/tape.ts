// Builds a result's plain objects from the marks that src/tape.rs writes, which has the same list.
const enum Mark {
  Ascii,
  Other,
  Number,
  LongNumber,
  Null,
  Flag,
  Object,
  List,
  End,
  Key,
}

type Holder = unknown[] | Record<string, unknown>;

export class TapeReader {
  #keys: string[] = new Array<string>(4096).fill("");
  #finished: unknown[] = [];
  /** The lists and objects that are still being filled, outermost first. A long result comes in several parts. */
  #open: Holder[] = [this.#finished];

  read(marks: Uint32Array, ascii: string, other = ""): void {
    const keys = this.#keys;
    const open = this.#open;
    let holder = open[open.length - 1];
    let asciiAt = 0;
    let otherAt = 0;
    for (let index = 0; index < marks.length; index += 2) {
      const mark: Mark = marks[index] & 15;
      const number = marks[index + 1];
      let value: unknown = null;
      switch (mark) {
        case Mark.Ascii:
          value = ascii.substring(asciiAt, (asciiAt += number));
          break;
        case Mark.Other:
          value = other.substring(otherAt, (otherAt += number));
          break;
        case Mark.Number:
          value = number;
          break;
        case Mark.LongNumber:
          value = Number(ascii.substring(asciiAt, (asciiAt += number)));
          break;
        case Mark.Flag:
          value = number === 1;
          break;
        case Mark.Object:
          value = {};
          break;
        case Mark.List:
          value = [];
          break;
        case Mark.End:
          open.pop();
          holder = open[open.length - 1];
          continue;
        case Mark.Key:
          // A name that has been through an object is one that the engine need not look up again.
          keys[marks[index] >>> 4] = Object.keys({ [ascii.substring(asciiAt, (asciiAt += number))]: 0 })[0];
          continue;
      }
      if (Array.isArray(holder)) holder.push(value);
      else holder[keys[marks[index] >>> 4]] = value;
      if (mark === Mark.Object || mark === Mark.List) open.push((holder = value as Holder));
    }
  }

  /** The result that has just been read. */
  take(): unknown {
    return this.#finished.pop();
  }
}
