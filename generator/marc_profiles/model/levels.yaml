# The states that a cell of a table can have. `rank` is how much the state asks of a record.

# From the strongest to the weakest, and then the ban.
levels:
  - {id: required, label: Required, short: Req, rank: 3,
     meaning: "Every record of the format has it, within any stated condition."}
  - {id: if-applicable, label: If applicable, short: If, rank: 2, meaning: Required where it applies.}
  - {id: recommended, label: Recommended, short: Rec, rank: 1, meaning: "Encouraged, at your discretion."}
  - {id: optional, label: Optional, short: Opt, rank: 0, meaning: "Named by the profile, and left to you."}
  - {id: instruction, label: Instruction, short: Ins, rank: 0, meaning: "How to record, not an element."}
  - {id: forbidden, label: Forbidden, short: "No", rank: 3, meaning: A record must not have it.}

# The reasons why a cell has no level.
gaps:
  - {id: not-required, label: Not required, short: –, rank: 0, meaning: The profile does not ask for it.}
  - {id: unlisted, label: Not in its table, short: no row, rank: 0, meaning: The source has no row for it.}
  - {id: out-of-scope, label: Outside this profile's scope, short: n/a, rank: 0,
     meaning: It belongs to resources that the profile does not cover.}
  - {id: not-itemized, label: Not itemized, short: gen, rank: 0,
     meaning: "A general rule takes it in, without saying when it is needed."}
  - {id: not-in-excerpt, label: Not in the excerpt, short: "?", rank: 0,
     meaning: "Our text is partial, so we cannot say."}
