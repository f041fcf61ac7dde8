section: "RDA Core and PCC Core Elements: Identifying Manifestations & Items"
term: General instruction
requirements:
  - id: transcription
    rda: 1.7.1
    page: 6
    for: rare
    level: instruction
    guidance: Take the first alternative, with DCRM as the designated published style manual. It replaces RDA 1.7.2-1.7.9 for punctuation, numerals, symbols, abbreviations and the like.
    unchecked: Transcription can be judged only against the resource.

  - id: numerals-or-words
    rda: 1.8.1
    page: 6
    for: rare
    level: instruction
    guidance: Apply the optional addition to dates of production, publication, distribution and manufacture, where applicable.
    unchecked: Transcription can be judged only against the resource.

  - id: form-of-numerals
    rda: 1.8.2
    page: 6
    level: instruction
    guidance:
      - Apply the first alternative, except to numerals in Chinese, Japanese, Korean, Perso-Arabic, Cyrillic or Greek script. Replace those with Western-style arabic numerals; a note may give the original form if it matters for identification.
      - Give Hebrew-script dates in Hebrew script, as found.
      - Apply the second alternative where you judge it important for identification.
    unchecked: Transcription can be judged only against the resource.
    by_material:
      rare:
        guidance: Instead, apply the first alternative in every script. Apply the second to dates of production, publication, distribution and manufacture, where applicable.

  - id: numbers-as-words
    rda: 1.8.3
    page: 7
    for: rare
    level: instruction
    guidance: As a rule, keep numbers in the form that the source of information has (DCRM(B,C,G,M) 0G).
    unchecked: Transcription can be judged only against the resource.

  - id: facsimiles-and-reproductions
    rda: 1.11
    page: 7
    level: instruction
    guidance: LC-PCC PS 1.11 allows PCC records exceptions for microfilm reproductions of print, print-on-demand reproductions and photocopies.
    unchecked: It permits a practice, and asks for nothing.
