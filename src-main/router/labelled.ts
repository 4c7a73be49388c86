// What a protocol shows of itself, as text for an inspector that knows nothing of the protocol.

export interface Label {
  label: string;
  /** One line that explains the term. */
  hint?: string;
}

export interface Fact extends Label {
  /** Formatted, with its unit. */
  value: string;
}

export interface Section {
  /** Names a section that a console command shows. */
  id?: 'neighbors';
  title: string;
  hint?: string;
  facts?: Fact[];
  table?: { columns: Label[]; rows: string[][] };
}

export interface MessageView {
  /** One of the protocol's few kinds of message, such as "Hello". Lists filter by it. */
  kind: string;
  /** What it says, in a line. */
  summary: string;
  /** The destination that it is about, if there is just one. */
  destination?: number;
  /** True for a keep-alive or a refresh that carries no news. */
  routine?: boolean;
  facts: Fact[];
}
