section: "RDA Core and PCC Core Elements: Agents Associated with a Work; with an Expression; Relationships Between Works and Subjects"
term: RDA Core
requirements:
  - id: relationship-designator
    rda: 18.5
    page: 17
    marc: [1XX, 7XX]
    level: if-applicable
    guidance: Use $e, $i or $j as the PCC Training Manual for Applying Relationship Designators in Bibliographic Records directs.
    interpretation: The row has no symbol, which by the source's key means RDA Core. We warn only of a creator in 1XX without one, and accept a code in $4.
    applies: {has: ["100", "110", "111"]}
    check: relationship-designator
    unchecked: Whether another access point needs a designator is for the cataloger to judge.

  - id: creator
    rda: 19.2
    page: 17
    marc: [1XX, 7XX]
    level: if-applicable
    guidance:
      - Of several, only one is required. It is the first named with principal responsibility, in the resource or in reference sources, or else simply the first named.
      - Add others as you judge best.
    check: creator
    unchecked: Only the resource shows whether the work has a creator.
    by_material:
      archival:
        guidance: DACS 9 has more.

  - id: other-agent
    rda: 19.3
    page: 17
    marc: [1XX, 7XX]
    level: if-applicable
    guidance:
      - Required when the agent's authorized access point is part of that of the work.
      - Add others as you judge best.
    applies: {not: {has: ["100", "110", "111"]}}
    unchecked: Only the resource shows whether another agent belongs in the access point for the work.

  - id: contributor
    rda: 20.2
    page: 17
    marc: 7XX
    level: recommended
    term: PCC Recommended
    guidance: Use your judgment in giving contributors authorized access points.
    check:
      expect: {has: ["700", "710", "711"]}
    unchecked: Consider access points for any contributors.

  - id: subject-relationship
    rda: 23.4
    page: 17
    marc: [05X, 060, 070, 08X, 600-651]
    level: if-applicable
    guidance:
      - What is needed varies by format; see Classification numbers and Subject and genre/form access.
      - Depending on the scheme or subject system, a PCC record may express subjects beyond the level of the work.
    checked_by: subject-access
