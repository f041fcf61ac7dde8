/** A long list kept compressed, so that 100,000 records take tens of megabytes, not hundreds. */

const BOX_SIZE = 200;

/** @template Item */
export class Shelf {
  length = 0;
  /** @type {Promise<Blob>[]} */
  #boxes = [];
  /** @type {Item[]} */
  #loose = [];
  /** @type {{box: number, items: Promise<Item[]>} | undefined} */
  #opened;
  /** @type {Map<number, Item>} */
  #replaced = new Map();

  /** @param {Item} item */
  add(item) {
    this.length++;
    if (this.#loose.push(item) < BOX_SIZE) return;
    const text = new Response(JSON.stringify(this.#loose));
    this.#boxes.push(through(text, new CompressionStream("deflate")).blob());
    this.#loose = [];
  }

  /**
   * @param {number} index
   * @param {Item} item
   */
  replace(index, item) {
    this.#replaced.set(index, item);
  }

  /** Waits for compression to catch up, or a fast reader would pile up uncompressed text. */
  async settle() {
    await this.#boxes.at(-1);
  }

  /** @param {number} index */
  async at(index) {
    const replaced = this.#replaced.get(index);
    if (replaced) return replaced;
    const box = Math.floor(index / BOX_SIZE);
    if (box === this.#boxes.length) return this.#loose[index % BOX_SIZE];
    if (this.#opened?.box !== box) this.#opened = { box, items: this.#open(box) };
    return (await this.#opened.items)[index % BOX_SIZE];
  }

  /**
   * @param {number} box
   * @returns {Promise<Item[]>}
   */
  async #open(box) {
    return through(new Response(await this.#boxes[box]), new DecompressionStream("deflate")).json();
  }
}

/**
 * @param {Response} content
 * @param {GenericTransformStream} transform
 */
function through(content, transform) {
  return new Response(content.body?.pipeThrough(transform));
}
