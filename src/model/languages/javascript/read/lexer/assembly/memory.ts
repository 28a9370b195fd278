// A bump allocator: memory is handed out in order, and all of it is freed before the next file. The lexer must not use
// `new` or create arrays and strings, because AssemblyScript's own allocator would hand out the same memory.

/** Room after the last allocation, because words are read eight bytes at a time. */
const SLACK: usize = 32;

let free: usize = __heap_base;
let lastingSize: usize = 0;

export function allocate(size: usize): usize {
  const start = (free + 7) & ~7;
  free = start + size;
  const missingPages = i32((free + SLACK) >> 16) + 1 - memory.size();
  if (free < start || (missingPages > 0 && memory.grow(missingPages) < 0)) unreachable();
  return start;
}

export function allocateZeros<T>(): T {
  const start = allocate(offsetof<T>());
  memory.fill(start, 0, offsetof<T>());
  return changetype<T>(start);
}

/** Puts the memory back as it was at the first call, when it held only the known words and empty lists. */
export function resetMemory(): void {
  if (lastingSize === 0) {
    lastingSize = free - __heap_base;
    allocate(lastingSize + 8);
    memory.copy(__heap_base + lastingSize, __heap_base, lastingSize);
  }
  memory.copy(__heap_base, __heap_base + lastingSize, lastingSize);
  free = __heap_base + 2 * lastingSize;
}

/** Bytes or numbers that grow at the end. */
@unmanaged
export class List {
  start: usize;
  size: usize;
  capacity: usize;

  /** How many numbers it contains. */
  get length(): i32 {
    return i32(this.size >> 2);
  }

  /** Adds room for `size` bytes and returns its address. The address is valid until the list grows again. */
  extend(size: usize): usize {
    if (this.size + size > this.capacity) {
      this.capacity = 2 * (this.size + size) + 256;
      const moved = allocate(this.capacity);
      memory.copy(moved, this.start, this.size);
      this.start = moved;
    }
    this.size += size;
    return this.start + this.size - size;
  }

  push(value: i32): void {
    store<i32>(this.extend(4), value);
  }

  get last(): i32 {
    return load<i32>(this.start + this.size - 4);
  }

  pop(): i32 {
    return load<i32>(this.start + (this.size -= 4));
  }

  addRecord(fieldCount: i32): Fields {
    return changetype<Fields>(this.extend(fieldCount << 2));
  }
}

/** One record of `fact-layout.ts`. */
@unmanaged
class Fields {
  set(field: i32, value: i32): void {
    store<i32>(changetype<usize>(this) + (field << 2), value);
  }
}
