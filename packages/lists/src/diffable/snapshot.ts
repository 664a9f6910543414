import { checkLabels, describeValue, onlyLabel } from '@uikit-elements/geometry';

/** @internal The items of each section, in order, for the diff and the data sources. */
export const contents = Symbol();
/** @internal Makes an independent snapshot with the same contents and nothing marked to reload. */
export const unmarkedCopy = Symbol();

const callName = (method: string): string => `NSDiffableDataSourceSnapshot.${method}`;

function listOf<Id>(method: string, identifiers: Iterable<Id>): Id[] {
  // A string is iterable, but is one identifier that was meant to be in an array.
  if (typeof identifiers === 'object' && identifiers?.[Symbol.iterator]) return [...identifiers];
  throw new TypeError(
    `${callName(method)} takes an array of identifiers, not ${describeValue(identifiers)}.`,
  );
}

/** The identifiers as a list, if none is missing, repeated or `taken`. */
function newIdentifiers<Id>(method: string, given: Iterable<Id>, taken: Map<Id, unknown>): Id[] {
  const identifiers = listOf(method, given);
  const seen = new Set<Id>();
  for (const identifier of identifiers) {
    if (identifier == null) {
      throw new TypeError(
        `${callName(method)}: the identifier at index ${seen.size} is ${describeValue(identifier)}. Use a string, a number or an object.`,
      );
    }
    if (taken.has(identifier) || seen.has(identifier)) {
      throw new RangeError(
        `${callName(method)}: the identifier ${describeValue(identifier)} would be in the snapshot twice. Identifiers must be unique: give it another, or move the one that is there.`,
      );
    }
    seen.add(identifier);
  }
  return identifiers;
}

function lookUp<Id, Value>(method: string, kind: string, map: Map<Id, Value>, id: Id): Value {
  const value = map.get(id);
  if (value !== undefined) return value;
  throw new RangeError(
    `${callName(method)}: the ${kind} ${describeValue(id)} is not in the snapshot. Append it first.`,
  );
}

/** Reads `{ beforeItem }` and the like: the neighbour, and 1 if the place is after it. */
function placeOf<Id>(method: string, kind: string, place: object): [neighbor: Id, step: number] {
  const labels = [`before${kind}`, `after${kind}`];
  const [label, neighbor] = onlyLabel(callName(method), place, labels);
  return [neighbor as Id, labels.indexOf(label)];
}

/** As `splice`, whose arguments would overflow the stack for a long list. */
function insertAll<Id>(list: Id[], index: number, added: readonly Id[]): void {
  const tail = list.splice(index);
  for (const part of [added, tail]) for (const identifier of part) list.push(identifier);
}

/** Like `indexOf`, but it finds NaN too, as a `Map` does. */
const positionIn = <Id>(list: readonly Id[], id: Id): number =>
  id === id ? list.indexOf(id) : list.findIndex((each) => each !== each);

/**
 * The sections and items of a list at one moment. Identifiers are compared as a `Map` compares
 * keys: strings and numbers by value, objects by identity.
 */
export class NSDiffableDataSourceSnapshot<Section = unknown, Item = unknown> {
  #sections: Section[] = [];
  #items = new Map<Section, Item[]>();
  /** The section of each item. It is built on first use, since a copy that is only shown never needs it. */
  #ownerIndex: Map<Item, Section> | undefined;
  readonly #reloadedSections = new Set<Section>();
  readonly #reloaded = new Set<Item>();
  readonly #reconfigured = new Set<Item>();

  /** How many sections there are. */
  get numberOfSections(): number {
    return this.#sections.length;
  }

  /** How many items there are in all. */
  get numberOfItems(): number {
    return this[contents].reduce((sum, items) => sum + items.length, 0);
  }

  /** The sections in order. */
  get sectionIdentifiers(): Section[] {
    return [...this.#sections];
  }

  /** The items of all the sections in order. */
  get itemIdentifiers(): Item[] {
    const all: Item[] = [];
    for (const items of this[contents]) insertAll(all, all.length, items);
    return all;
  }

  /** What `reloadSections` has marked. */
  get reloadedSectionIdentifiers(): Section[] {
    return [...this.#reloadedSections];
  }

  /** What `reloadItems` has marked. */
  get reloadedItemIdentifiers(): Item[] {
    return [...this.#reloaded];
  }

  /** What `reconfigureItems` has marked. */
  get reconfiguredItemIdentifiers(): Item[] {
    return [...this.#reconfigured];
  }

  /** Swift's `numberOfItems(inSection:)`, whose name the property has. */
  numberOfItemsInSection(section: Section): number {
    return this.#itemsIn('numberOfItemsInSection', section).length;
  }

  /** Swift's `itemIdentifiers(inSection:)`, whose name the property has. */
  itemIdentifiersInSection(section: Section): Item[] {
    return [...this.#itemsIn('itemIdentifiersInSection', section)];
  }

  /** The section that holds an item, or null. */
  sectionIdentifier(options: { containingItem: Item }): Section | null {
    checkLabels(callName('sectionIdentifier'), options ?? null, ['containingItem']);
    return this.#owners.get(options.containingItem) ?? null;
  }

  /** An item's index in `itemIdentifiers`, or null. */
  indexOfItem(item: Item): number | null {
    let before = 0;
    for (const items of this[contents]) {
      const index = positionIn(items, item);
      if (index >= 0) return before + index;
      before += items.length;
    }
    return null;
  }

  /** A section's index, or null. */
  indexOfSection(section: Section): number | null {
    return this.#items.has(section) ? positionIn(this.#sections, section) : null;
  }

  /** Adds empty sections at the end. */
  appendSections(sections: Iterable<Section>): void {
    this.#addSections('appendSections', sections, this.#sections.length);
  }

  /** Adds empty sections beside another. */
  insertSections(
    sections: Iterable<Section>,
    place: { beforeSection: Section } | { afterSection: Section },
  ): void {
    const [neighbor, step] = placeOf<Section>('insertSections', 'Section', place);
    this.#itemsIn('insertSections', neighbor);
    this.#addSections('insertSections', sections, positionIn(this.#sections, neighbor) + step);
  }

  /** Adds items at the end of a section: the last, unless told otherwise. */
  appendItems(items: Iterable<Item>, options?: { toSection?: Section | null }): void {
    checkLabels(callName('appendItems'), options, ['toSection']);
    const section = options?.toSection ?? this.#sections.at(-1);
    if (section === undefined) {
      throw new RangeError(
        `${callName('appendItems')}: the snapshot has no section. Call appendSections first.`,
      );
    }
    this.#addItems('appendItems', items, section, this.#itemsIn('appendItems', section).length);
  }

  /** Adds items beside another. */
  insertItems(items: Iterable<Item>, place: { beforeItem: Item } | { afterItem: Item }): void {
    const [neighbor, step] = placeOf<Item>('insertItems', 'Item', place);
    const section = this.#ownerOf('insertItems', neighbor);
    const index = positionIn(this.#items.get(section)!, neighbor) + step;
    this.#addItems('insertItems', items, section, index);
  }

  /** Removes items. Those that are not there are passed over. */
  deleteItems(items: Iterable<Item>): void {
    const owners = this.#owners;
    const touched = new Set<Section>();
    const deleted = new Set(listOf('deleteItems', items).filter((item) => owners.has(item)));
    for (const item of deleted) {
      touched.add(owners.get(item)!);
      for (const record of [owners, this.#reloaded, this.#reconfigured]) record.delete(item);
    }
    for (const section of touched) {
      const kept = this.#items.get(section)!.filter((item) => !deleted.has(item));
      this.#items.set(section, kept);
    }
  }

  /** Removes sections with their items. Those that are not there are passed over. */
  deleteSections(sections: Iterable<Section>): void {
    for (const section of listOf('deleteSections', sections)) {
      this.deleteItems(this.#items.get(section) ?? []);
      this.#items.delete(section);
      this.#reloadedSections.delete(section);
    }
    this.#sections = this.#sections.filter((section) => this.#items.has(section));
  }

  /** Empties the snapshot of items and, as in UIKit, of sections. */
  deleteAllItems(): void {
    this.deleteSections(this.#sections);
  }

  /** Puts an item beside another, in that one's section. */
  moveItem(item: Item, place: { beforeItem: Item } | { afterItem: Item }): void {
    const [neighbor, step] = placeOf<Item>('moveItem', 'Item', place);
    const from = this.#items.get(this.#ownerOf('moveItem', item))!;
    const section = this.#ownerOf('moveItem', neighbor);
    move('moveItem', item, from, this.#items.get(section)!, neighbor, step);
    this.#owners.set(item, section);
  }

  /** Puts a section beside another. */
  moveSection(
    section: Section,
    place: { beforeSection: Section } | { afterSection: Section },
  ): void {
    const [neighbor, step] = placeOf<Section>('moveSection', 'Section', place);
    for (const each of [section, neighbor]) this.#itemsIn('moveSection', each);
    move('moveSection', section, this.#sections, this.#sections, neighbor, step);
  }

  /** Marks items to be given new cells when the snapshot is applied. */
  reloadItems(items: Iterable<Item>): void {
    mark('reloadItems', 'item', items, this.#owners, this.#reloaded);
  }

  /** Marks items to have their present cells configured again when the snapshot is applied. */
  reconfigureItems(items: Iterable<Item>): void {
    mark('reconfigureItems', 'item', items, this.#owners, this.#reconfigured);
  }

  /** Marks sections to be given new cells, headers and footers when the snapshot is applied. */
  reloadSections(sections: Iterable<Section>): void {
    mark('reloadSections', 'section', sections, this.#items, this.#reloadedSections);
  }

  /** @internal */
  get [contents](): readonly (readonly Item[])[] {
    return this.#sections.map((section) => this.#items.get(section)!);
  }

  /** @internal */
  [unmarkedCopy](): NSDiffableDataSourceSnapshot<Section, Item> {
    const copy = new NSDiffableDataSourceSnapshot<Section, Item>();
    copy.#sections = [...this.#sections];
    for (const [section, items] of this.#items) copy.#items.set(section, items.slice());
    return copy;
  }

  get #owners(): Map<Item, Section> {
    if (!this.#ownerIndex) {
      this.#ownerIndex = new Map();
      for (const [section, items] of this.#items) {
        for (const item of items) this.#ownerIndex.set(item, section);
      }
    }
    return this.#ownerIndex;
  }

  #itemsIn(method: string, section: Section): Item[] {
    return lookUp(method, 'section', this.#items, section);
  }

  #ownerOf(method: string, item: Item): Section {
    return lookUp(method, 'item', this.#owners, item);
  }

  #addSections(method: string, given: Iterable<Section>, index: number): void {
    const sections = newIdentifiers(method, given, this.#items);
    insertAll(this.#sections, index, sections);
    for (const section of sections) this.#items.set(section, []);
  }

  #addItems(method: string, given: Iterable<Item>, section: Section, index: number): void {
    const owners = this.#owners;
    const items = newIdentifiers(method, given, owners);
    insertAll(this.#items.get(section)!, index, items);
    for (const item of items) owners.set(item, section);
  }
}

function move<Id>(method: string, id: Id, from: Id[], to: Id[], neighbor: Id, step: number): void {
  if (id === neighbor || Object.is(id, neighbor)) {
    throw new RangeError(
      `${callName(method)}: ${describeValue(id)} cannot go beside itself. Name another neighbour.`,
    );
  }
  from.splice(positionIn(from, id), 1);
  to.splice(positionIn(to, neighbor) + step, 0, id);
}

function mark<Id>(
  method: string,
  kind: string,
  given: Iterable<Id>,
  present: Map<Id, unknown>,
  marks: Set<Id>,
): void {
  const identifiers = listOf(method, given);
  for (const identifier of identifiers) lookUp(method, kind, present, identifier);
  for (const identifier of identifiers) marks.add(identifier);
}
